import 'reflect-metadata'
import type { Server } from 'node:http'
import { Controller, Get, Module, type ModuleMetadata, Param, type Type } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import type { AnyApi, ClientOptions } from '@restwright/core'
import { Gateway, type GatewayOptions, RestwrightModule } from '@restwright/nest'
import { TOKEN } from '../calls/posts.ts'

// Decorators are applied by hand, since Node runs this file without a compiler.
async function start(controller: Type, imports: ModuleMetadata['imports'] = []): Promise<Server> {
  Controller('api')(controller)
  // oxlint-disable-next-line typescript/no-extraneous-class -- A Nest module.
  class App {}
  Module({ imports, controllers: [controller] })(App)
  const app = await NestFactory.create(App, { logger: ['error'] })
  await app.init()
  return app.getHttpServer() as Server
}

/** A hand-written controller for `GET /api/posts/:id`. */
export function nestController(getPost: (id: string) => unknown): Promise<Server> {
  class Posts {
    get(id: string): unknown {
      return getPost(id)
    }
  }
  Param('id')(Posts.prototype, 'get', 0)
  Get('posts/:id')(Posts.prototype, 'get', Object.getOwnPropertyDescriptor(Posts.prototype, 'get')!)
  return start(Posts)
}

export function nestGateway<A extends AnyApi>(
  api: A,
  client: Pick<ClientOptions, 'baseUrl' | 'cache' | 'timeout'>,
  options: GatewayOptions<NoInfer<A>>,
): Promise<Server> {
  const root = RestwrightModule.forRoot({ api, ...client, tokenProvider: TOKEN, ambientRequest: false })
  return start(class extends Gateway(api, options) {}, [root])
}
