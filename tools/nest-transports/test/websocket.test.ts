import { once } from 'node:events'
import { Logger, UseFilters } from '@nestjs/common'
import { WsAdapter } from '@nestjs/platform-ws'
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  blog,
  FAILURES,
  InjectApi,
  RequestClient,
  RestwrightExceptionFilter,
  startApp,
  startBlog,
} from './support.ts'

@WebSocketGateway()
@UseFilters(RestwrightExceptionFilter)
class Posts {
  constructor(@InjectApi(blog) readonly api) {}
  @SubscribeMessage('bound')
  bound(@RequestClient(blog) client) {
    return client.posts.get(7)
  }
  @SubscribeMessage('update')
  async update() {
    return { event: 'updated', data: (await this.api.posts.update(7, { authorId: 9 })).title }
  }
}

test('a message has no request to bind a client to, and the log says what to use', async () => {
  const { upstream, root } = await startBlog()
  const { url } = await startApp('fastify', { imports: [root], providers: [Posts] }, (app) =>
    app.useWebSocketAdapter(new WsAdapter(app)),
  )
  const logged = vi.spyOn(Logger.prototype, 'error')
  onTestFinished(() => logged.mockRestore())
  const socket = new WebSocket(url.replace('http', 'ws'))
  onTestFinished(() => socket.close())
  await once(socket, 'open')
  socket.send(JSON.stringify({ event: 'bound' }))
  const [{ data }] = await once(socket, 'message')
  expect(JSON.parse(data).event).toBe('exception')
  expect(logged.mock.calls[0][0]).toMatch(/@RequestClient.*ws handler has no HTTP request.*@InjectApi/)
  expect(upstream.seen).toEqual([])
})

test('a failure reaches a plain WebSocket as an exception event, and the socket stays usable', async () => {
  const { upstream, root } = await startBlog()
  const { url } = await startApp('fastify', { imports: [root], providers: [Posts] }, (app) =>
    app.useWebSocketAdapter(new WsAdapter(app)),
  )
  const socket = new WebSocket(url.replace('http', 'ws'))
  onTestFinished(() => socket.close())
  await once(socket, 'open')
  async function update() {
    socket.send(JSON.stringify({ event: 'update' }))
    const [{ data }] = await once(socket, 'message')
    return JSON.parse(data)
  }
  const success = upstream.answer
  for (const { answer, told } of FAILURES) {
    upstream.answer = () => answer
    expect(await update()).toEqual({ event: 'exception', data: { status: 'error', ...told } })
  }
  upstream.answer = success
  expect(await update()).toEqual({ event: 'updated', data: 'Hi' })
})
