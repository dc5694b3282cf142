import { once } from 'node:events'
import jsonServer from 'json-server'
import { onTestFinished } from 'vitest'

/** A real json-server over `data`, in memory, that ends with the test. `before` is an Express middleware. */
export async function startJsonServer(data: object, ...before: ((...args: any[]) => void)[]) {
  const lines: string[] = []
  const app = jsonServer.create()
  app.use((request, _response, next) => {
    lines.push(`${request.method} ${request.url}`)
    next()
  })
  app.use(jsonServer.bodyParser, ...before, jsonServer.router(structuredClone(data)))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const stop = async () => {
    server.closeAllConnections()
    await new Promise((resolve) => server.close(resolve))
  }
  onTestFinished(stop)
  return { url: `http://127.0.0.1:${server.address().port}`, lines, stop }
}
