import type { AsyncLocalStorage } from 'node:async_hooks'
import { Logger, type OnApplicationBootstrap } from '@nestjs/common'
import type { Middleware } from '@restwright/core'

/** Provided only in an app where some client reads the ambient request. */
export const AMBIENT: unique symbol = Symbol.for('restwright.ambient')

/** The request of the async context: that of whoever triggered the running callback. */
export class AmbientRequest implements OnApplicationBootstrap {
  readonly #requests: AsyncLocalStorage<object | undefined>
  readonly #atRisk = new Set<string>()

  constructor(requests: AsyncLocalStorage<object | undefined>) {
    this.#requests = requests
  }

  /** `undefined` in a job or at boot. */
  current(): object | undefined {
    return this.#requests.getStore()
  }

  run<T>(request: object | undefined, work: () => T): T {
    return this.#requests.run(request, work)
  }

  /** A client's middleware may call `next` from a queue, and the credentials are asked for after it. */
  keptAcross(middleware: Middleware): Middleware {
    // Left for the client to refuse.
    if (typeof middleware !== 'function') return middleware
    return (outgoing, next) => {
      const request = this.current()
      return middleware(outgoing, (changed) => this.run(request, () => next(changed)))
    }
  }

  /** Names a client in the app's one warning. */
  warnOf(client: string): void {
    this.#atRisk.add(client)
  }

  onApplicationBootstrap(): void {
    if (this.#atRisk.size === 0) return
    new Logger('Restwright').warn(
      `The credentials of ${[...this.#atRisk].join(', ')} may depend on the incoming request. A call from a queue, ` +
        'a timer or a shared DataLoader would be made as another user. Set "ambientRequest: false" in the ' +
        'RestwrightModule options and use @RequestClient(), or set "ambientRequest: true" to accept that.',
    )
  }
}

/**
 * Runs a gateway's work so that a call which its `authorize` or its filter makes on an injected client is this
 * request's too, whoever triggered the handler.
 */
export function asRequest<T>(gateway: object, request: object, work: () => T): T {
  const ambient = (gateway as { [AMBIENT]?: AmbientRequest })[AMBIENT]
  return ambient ? ambient.run(request, work) : work()
}
