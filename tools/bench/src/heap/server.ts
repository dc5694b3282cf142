import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { answerParent } from '../child.ts'
import { answer } from './answer.ts'

const server = createServer((request, response) => {
  const { headers, body } = answer(request.url!, request.headers.authorization)
  response.writeHead(200, headers).end(body)
})
await once(server.listen(0, '127.0.0.1'), 'listening')

answerParent(() => `http://127.0.0.1:${(server.address() as AddressInfo).port}`)
