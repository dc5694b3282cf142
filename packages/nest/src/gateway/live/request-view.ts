import { type GatewayCall, LIVE_PATH, type ServedRoute } from '@restwright/core/internal/gateway'

const LIVE_ENDING = new RegExp(`${LIVE_PATH}/?(?=\\?|$)`, 'i')

/** The request of a live stream, as a guard would see it on a read's own route. */
export class RequestView {
  readonly request: object
  /** Whether a guard has read anything that differs between two reads of the route. */
  usedInput = false
  /** Whether a guard has left something on it, such as `user`. Other reads do not see that. */
  wasChanged = false
  readonly #route: ServedRoute
  readonly #input: GatewayCall['input']

  constructor(real: object, route: ServedRoute, input: GatewayCall['input']) {
    this.#route = route
    this.#input = input
    const changes = new Map<PropertyKey, unknown>()
    this.request = new Proxy(real, {
      get: (_, name) => (changes.has(name) ? changes.get(name) : this.#read(name, Reflect.get(real, name))),
      has: (_, name) => changes.has(name) || name in real,
      set: (_, name, value) => {
        changes.set(name, value)
        return (this.wasChanged = true)
      },
    })
  }

  #read(name: PropertyKey, real: unknown): unknown {
    const { method, path, params } = this.#route
    switch (name) {
      case 'method':
        return method
      case 'route':
      case 'routeOptions': {
        const key = name === 'route' ? 'path' : 'url'
        return real && { ...real, [key]: moved(Reflect.get(real, key), path) }
      }
      case 'url':
      case 'originalUrl':
      case 'path':
        return moved(
          real,
          path.replace(/:(\w+)/g, (_, key: string) => encodeURIComponent(this.#param(key))),
        )
      case 'params':
        // The controller's own path may have parameters too.
        return {
          ...(real as object),
          ...Object.fromEntries([...params.keys()].map((key) => [key, this.#param(key)])),
        }
      case 'query':
      case 'body':
        this.usedInput = true
        // The stream's own query may hold a credential.
        return this.#input[name] ?? real
      default:
        return real
    }
  }

  #param(routerName: string): string {
    this.usedInput = true
    return this.#input.params[this.#route.params.get(routerName)!]!
  }
}

function moved(url: unknown, path: string): unknown {
  return typeof url === 'string' ? url.replace(LIVE_ENDING, () => path) : url
}

/** The stream has sent its headers, so a guard that sets one would throw. */
export function muted(reply: object): object {
  return new Proxy(reply, {
    get(target, name, self: object) {
      const value: unknown = Reflect.get(target, name)
      return typeof value === 'function' ? () => self : value
    },
  })
}
