import { defineApi, entity, resource } from '@restwright/core'
import * as z from 'zod'

export const Issue = entity({ fields: { number: z.number(), title: z.string() }, id: 'number' })

export const forge = defineApi({
  name: 'forge',
  resources: { issues: resource({ path: '/repos/{owner}/{repo}/issues', entity: Issue }) },
})
