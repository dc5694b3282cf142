import {
  type CanActivate,
  type ExecutionContext,
  Inject,
  type InjectionToken,
  Logger,
  type OnModuleInit,
  Post,
  Req,
  Res,
  UseGuards,
} from '@nestjs/common'
import { HttpAdapterHost } from '@nestjs/core'
import type { Client } from '@restwright/core'
import { assertDefinition, assertKnownKeys, isObject } from '@restwright/core/internal/gateway'
import {
  type WebhookDefinition,
  type WebhookError,
  webhookHandler,
  type WebhookOptions,
} from '@restwright/core/webhooks'
import { rawOf, type Reply } from '../errors/reply.ts'
import { getApiToken } from '../inject/tokens.ts'
import { type IncomingRequest, messageOf, rawBodyCheck, toFetchRequest } from './raw-body.ts'
import { keepParsersOff, Unparsed } from './unparsed.ts'

/** The options of `Webhook`. */
export interface WebhookControllerOptions<W extends WebhookDefinition> extends WebhookOptions<W> {
  /** The `name` of the client. */
  name?: string
}

/** For a secret or handlers that need the app's providers. */
export interface WebhookAsyncOptions<W extends WebhookDefinition> {
  /** The `name` of the client. */
  name?: string
  inject?: readonly InjectionToken[]
  useFactory: (...providers: never[]) => WebhookOptions<W> | Promise<WebhookOptions<W>>
}

type Receive = (request: Request) => Promise<Response>

/**
 * The base class of a controller that receives a webhook's deliveries. The app needs `rawBody: true`.
 *
 * @example
 * @Controller('webhooks/blog')
 * class BlogWebhook extends Webhook(blogWebhook, { secret: process.env.BLOG_WEBHOOK_SECRET }) {}
 */
export function Webhook<W extends WebhookDefinition>(
  webhook: W,
  options: NoInfer<WebhookControllerOptions<W> | WebhookAsyncOptions<W>>,
): new () => object {
  assertDefinition(webhook?.$webhook, 'Webhook()', 'the first argument must come from defineWebhook()')
  const { place } = webhook.$webhook
  assertDefinition(isObject(options), place, 'expected an object of options')
  const { name, inject = [], useFactory } = toAsync<W>(options, place)
  const receivers = new WeakMap<object, Receive>()

  /** A provider of its own, so that it starts with the app whatever the controller's scope and hooks are. */
  class WebhookMount implements CanActivate, OnModuleInit {
    readonly #host: HttpAdapterHost
    readonly #checkRawBody: () => void
    readonly #create: () => Promise<Receive>
    #receive: Promise<Receive> | undefined

    constructor(host: HttpAdapterHost, client: Client<W['api']>, ...providers: never[]) {
      this.#host = host
      this.#checkRawBody = rawBodyCheck(host, place)
      this.#create = async () => {
        const own = await useFactory(...providers)
        return webhookHandler<W>(webhook, { ...own, onError: own?.onError ?? log, client })
      }
    }

    async onModuleInit(): Promise<void> {
      this.#checkRawBody()
      keepParsersOff(this.#host)
      await (this.#receive ??= this.#create())
    }

    async canActivate(context: ExecutionContext): Promise<boolean> {
      receivers.set(context.switchToHttp().getRequest<object>(), await (this.#receive ??= this.#create()))
      return true
    }
  }
  const tokens = [HttpAdapterHost, getApiToken(webhook.api, name), ...inject]
  tokens.forEach((token, index) => Inject(token)(WebhookMount, undefined, index))

  class RestwrightWebhook {
    @Post()
    @Unparsed()
    @UseGuards(WebhookMount)
    async $receive(@Req() request: IncomingRequest, @Res() reply: Reply): Promise<void> {
      const response = await receivers.get(request)!(toFetchRequest(request, place))
      // The rest of a refused body, or a sender that writes before it reads would never hear why.
      messageOf(request).resume()
      reply.status(response.status)
      const cookies = response.headers.getSetCookie()
      if (cookies.length > 0) rawOf(reply).appendHeader('set-cookie', cookies)
      for (const [header, value] of response.headers) if (header !== 'set-cookie') reply.header(header, value)
      const body = Buffer.from(await response.arrayBuffer())
      reply.send(body.length > 0 ? body : undefined)
    }
  }
  return RestwrightWebhook
}

function toAsync<W extends WebhookDefinition>(
  options: WebhookControllerOptions<W> | WebhookAsyncOptions<W>,
  place: string,
): WebhookAsyncOptions<W> {
  if (!('useFactory' in options)) {
    const { name, ...own } = options
    return { name, useFactory: () => own }
  }
  assertKnownKeys(options, ['name', 'inject', 'useFactory'], place)
  assertDefinition(typeof options.useFactory === 'function', place, '"useFactory" must be a function')
  assertDefinition(Array.isArray(options.inject ?? []), place, '"inject" must be an array of tokens')
  return options
}

function log({ message, cause }: WebhookError): void {
  const logger = new Logger('RestwrightWebhook')
  if (cause === undefined) logger.warn(message)
  else logger.error(message, cause instanceof Error ? cause.stack : undefined)
}
