import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { POSTS } from '../calls/posts.ts'
import { answerParent } from '../child.ts'

/** Any `/posts/{id}` exists. Its author is the user whose token asked for it. */
const server = createServer((request, response) => {
  const id = Number(request.url!.slice('/posts/'.length))
  const authorId = Number(request.headers.authorization?.slice('Bearer user-'.length))
  const body = JSON.stringify({ ...POSTS[0], id, authorId })
  response.writeHead(200, {
    'content-type': 'application/json',
    'content-length': body.length,
    etag: `"${id}"`,
  })
  response.end(body)
})
await once(server.listen(0, '127.0.0.1'), 'listening')

answerParent(() => `http://127.0.0.1:${(server.address() as AddressInfo).port}`)
