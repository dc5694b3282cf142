import { AsyncLocalStorage } from 'node:async_hooks'
import {
  type CanActivate,
  Controller,
  type ExecutionContext,
  Inject,
  Injectable,
  Scope,
  SetMetadata,
  UseGuards,
} from '@nestjs/common'
import { APP_GUARD, APP_INTERCEPTOR, Reflector, REQUEST } from '@nestjs/core'
import { bearer, type Client } from '@restwright/core'
import { describe, expect, test } from 'vitest'
import { api, expose, listenTo, safetySuite } from '../../../../core/test/gateway/server/safety-suite.ts'
import { reply, serve } from '../../../../core/test/support/server.ts'
import { Gateway, type GatewayOptions, getApiToken, RestwrightModule } from '../../../src/index.ts'
import { PLATFORMS, startApp } from '../../support/servers.ts'

const requestIn = (context: ExecutionContext) => context.switchToHttp().getRequest()

@Injectable()
class AdminGuard implements CanActivate {
  canActivate(context: ExecutionContext) {
    return requestIn(context).headers.role === 'admin'
  }
}

@Injectable({ scope: Scope.REQUEST })
class ScopedGuard implements CanActivate {
  constructor(@Inject(REQUEST) private readonly request) {}
  canActivate() {
    return this.request.headers.role === 'admin'
  }
}

@Injectable()
class RolesGuard implements CanActivate {
  constructor(@Inject(Reflector) private readonly reflector: Reflector) {}
  canActivate(context: ExecutionContext) {
    const role = this.reflector.get('role', context.getHandler())
    return !role || role === requestIn(context).headers.role
  }
}

describe.each(PLATFORMS)('on %s', (platform) => {
  async function start(options: Partial<GatewayOptions<typeof api>>, providers: any[] = [], client = {}) {
    @Controller('api')
    class TestGateway extends Gateway(api, { expose, live: true, files: true, ...options }) {}
    const root = RestwrightModule.forRoot({
      api,
      baseUrl: 'http://desk.test',
      ...client,
      ambientRequest: false,
    })
    const { app, url } = await startApp(platform, { imports: [root], controllers: [TestGateway], providers })
    return {
      url: `${url}/api`,
      server: app.get<Client<typeof api>>(getApiToken(api)),
      close: () => app.close(),
    }
  }

  safetySuite((client, options) => start(options, [], client))

  const byUrl = {
    canActivate: (context) =>
      !requestIn(context).url.startsWith('/api/salaries/') || requestIn(context).headers.role === 'admin',
  }

  test.each([
    ['a class', [UseGuards(AdminGuard)], []],
    ['request-scoped', [UseGuards(ScopedGuard)], []],
    [
      'global, and reads metadata',
      [SetMetadata('role', 'admin')],
      [{ provide: APP_GUARD, useClass: RolesGuard }],
    ],
    ['global, and reads the URL', [], [{ provide: APP_GUARD, useValue: byUrl }]],
  ])("a read's guard hides its live paths when it is %s", async (_, salaries, providers) => {
    const started = await start({ decorators: { salaries } }, providers)
    expect(await (await listenTo(started))('/salaries/3', '/notes/1')).toEqual(['/notes/1'])
    expect(await (await listenTo(started, { role: 'admin' }))('/salaries/3')).toEqual(['/salaries/3'])
  })

  test("a guard sees a path's params, and authorize sees what the guard left for that path", async () => {
    const load = UseGuards({
      async canActivate(context) {
        const request = requestIn(context)
        context.switchToHttp().getResponse().header('x-loaded', '1')
        request.owner = request.params.id
        return request.params.id !== '3'
      },
    })
    const started = await start({
      decorators: { 'notes.get': [load] },
      authorize: (_, request: any) => request.owner !== '2',
    })
    expect(await (await listenTo(started))('/notes/1', '/notes/2', '/notes/3')).toEqual(['/notes/1'])
  })

  test("a token from the app's own AsyncLocalStorage counts as the caller's", async () => {
    const users = new AsyncLocalStorage<string>()
    const upstream = await serve(({ headers }, response) =>
      reply(response, headers.authorization === 'Bearer ann' ? 200 : 403, { id: 1 }),
    )
    const intercept = (context, next) => users.run(requestIn(context).headers.user, () => next.handle())
    const started = await start({}, [{ provide: APP_INTERCEPTOR, useValue: { intercept } }], {
      baseUrl: upstream.url,
      auth: bearer(() => users.getStore()),
    })
    expect(await (await listenTo(started, { user: 'ann' }))('/notes/1')).toEqual(['/notes/1'])
    expect(await (await listenTo(started, { user: 'bob' }))('/notes/1')).toEqual([])
  })

  test('an allow-list need not name the stream', async () => {
    const started = await start({ authorize: ({ operation }) => ['notes.get', 'marker'].includes(operation) })
    expect(await (await listenTo(started))('/notes/4711', '/salaries/3')).toEqual(['/notes/4711'])
  })

  test('a stream ends when its session has expired', async () => {
    let isSignedIn = true
    const hear = await listenTo(
      await start({}, [{ provide: APP_GUARD, useValue: { canActivate: () => isSignedIn } }]),
    )
    isSignedIn = false
    expect(await hear('/notes/1')).toBe('ended')
  })
})
