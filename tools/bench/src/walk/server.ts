import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { answerParent } from '../child.ts'

/** `/lists/1000/items` is a list of 1,000 items, made as they are asked for, by page number or by link. */
const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
  const total = Number(pathname.split('/')[2])
  const page = Number(searchParams.get('page'))
  const size = Number(searchParams.get('size'))
  const start = (page - 1) * size
  const items = Array.from({ length: Math.min(size, total - start) }, (_, index) => ({
    id: start + index + 1,
    title: `Item number ${start + index + 1}`,
  }))
  if (start + size < total) response.setHeader('link', `<?page=${page + 1}&size=${size}>; rel="next"`)
  response.writeHead(200, { 'content-type': 'application/json', 'x-total-count': total })
  response.end(JSON.stringify(items))
})
await once(server.listen(0, '127.0.0.1'), 'listening')

answerParent(() => `http://127.0.0.1:${(server.address() as AddressInfo).port}`)
