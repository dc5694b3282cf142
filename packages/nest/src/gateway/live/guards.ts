import { ContextIdFactory, type ExternalContextCreator, type ModulesContainer } from '@nestjs/core'
import { type GatewayCall, LIVE_OPERATION, type ServedRoute } from '@restwright/core/internal/gateway'
import { keyOf } from '../route.ts'
import { muted, RequestView } from './request-view.ts'

const GUARDS_ONLY = { guards: true, interceptors: false, filters: false }

interface OpenStream {
  readonly controller: object
  readonly request: object
  readonly reply: object
}

/** Runs a gateway's guards again, for the request that opened a live stream. */
export class StreamGuards {
  readonly #creator: ExternalContextCreator
  readonly #hostId: string
  readonly #routes: readonly ServedRoute[]
  readonly #stream: OpenStream
  /** By operation: passes that did not depend on the input. They are kept, as a guard may be slow or count requests. */
  readonly #passed = new Map<string, object>()

  constructor(
    creator: ExternalContextCreator,
    modules: ModulesContainer,
    routes: readonly ServedRoute[],
    stream: OpenStream,
  ) {
    const type = stream.controller.constructor
    const hosts = [...modules].flatMap(([key, { controllers }]) => {
      const wrapper = controllers.get(type)
      return wrapper ? [{ key, wrapper }] : []
    })
    const host = hosts.find(({ wrapper }) => wrapper.instance === stream.controller) ?? hosts[0]
    if (!host)
      throw new Error(`${type.name} is not a controller of any module, so its guards cannot be found`)
    // Older versions of Nest look for the module among providers only, and then skip every guard that is a class.
    this.#creator = Object.create(creator, {
      getContextModuleKey: { value: () => host.key },
    }) as ExternalContextCreator
    this.#hostId = host.wrapper.id
    this.#routes = routes
    this.#stream = stream
  }

  /** Throws unless the guards of the read's route allow it. Returns the request as they have left it. */
  async pass({ operation, input, included }: GatewayCall): Promise<object> {
    const { request } = this.#stream
    // An `include` runs only the guards of the read that has it.
    if (included) return request
    const kept = this.#passed.get(operation)
    if (kept) return kept
    const route = this.#routes.find((served) => served.operation.name === operation && !served.isDownload)!
    const view = new RequestView(request, route, input)
    await this.#run(keyOf(route), operation, view.request)
    const result = view.wasChanged ? view.request : request
    if (!view.usedInput) this.#passed.set(operation, result)
    return result
  }

  mayStay(): Promise<boolean> {
    return this.#run(LIVE_OPERATION, LIVE_OPERATION, this.#stream.request).then(
      () => true,
      () => false,
    )
  }

  async #run(key: string, name: string, seen: object): Promise<void> {
    const { controller, request, reply } = this.#stream
    // It inherits the handler's metadata, and does not call the API.
    const standIn = Object.setPrototypeOf(() => true, Reflect.get(controller, key) as object) as () => boolean
    Object.defineProperty(standIn, 'name', { value: name })
    const contextId = ContextIdFactory.getByRequest(request)
    const scope = [contextId, this.#hostId, GUARDS_ONLY] as const
    await this.#creator.create(controller, standIn, key, undefined, undefined, ...scope)(seen, muted(reply))
  }
}
