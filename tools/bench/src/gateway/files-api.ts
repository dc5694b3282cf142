import { defineApi, endpoint } from '@restwright/core'
import { z } from 'zod'

export const files = defineApi({
  name: 'files',
  endpoints: {
    content: endpoint({ method: 'GET', path: '/content/{size}', responseFormat: 'binary' }),
    lines: endpoint({ method: 'GET', path: '/lines/{size}', events: z.object({ text: z.string() }) }),
    upload: endpoint({
      method: 'POST',
      path: '/upload',
      bodyFormat: 'multipart',
      body: z.object({ file: z.file() }),
      response: z.object({ size: z.number() }),
    }),
  },
})
