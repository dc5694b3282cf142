import type { AnyApi } from '../definition/api/handles.ts'
import { assertDefinition } from '../errors/assert.ts'
import { checkAsServer } from '../gateway/browser/check-input.ts'
import { fileParts } from '../gateway/browser/files/file-parts.ts'
import type { GatewayClientOptions, GatewaySettings } from '../gateway/browser/gateway-options.ts'
import { createGatewayRunner } from '../gateway/browser/gateway-runner.ts'
import { goLive } from '../gateway/browser/live/go-live.ts'
import { assertUrl, envelopeError } from '../gateway/browser/mistakes.ts'
import { stagedParts } from '../gateway/browser/staged-passage.ts'
import { streamParts } from '../gateway/browser/stream-parts.ts'
import { ALL_METHODS, assertSchemas } from './all-methods.ts'
import { bindClient, type CommonMethods, type Members } from './bind-client.ts'

interface GatewayClientMethods<A extends AnyApi> extends CommonMethods {
  /** A cheap derived client, for another user or header, that shares the listeners. */
  $with(settings: GatewaySettings): GatewayClient<A>
}

/** The client of an API behind a gateway: `GatewayClient<typeof blog>`. It has no `$raw` or `$send`. */
export type GatewayClient<A extends AnyApi> = Members<A> & GatewayClientMethods<A>

/**
 * Makes a client that talks to the app's own gateway, so that the API's address and tokens stay on the server.
 *
 * @example
 * const client = createGatewayClient(blog, { url: '/api/blog', live: true })
 * const post = await client.posts.get(7)
 */
export function createGatewayClient<A extends AnyApi>(
  api: A,
  options: GatewayClientOptions,
): GatewayClient<A> {
  assertSchemas(api, 'createGatewayClient()')
  assertDefinition(api?.$api, 'createGatewayClient()', 'the API must come from defineApi()')
  const parts = {
    ...stagedParts,
    ...streamParts,
    ...fileParts,
    checkUrl: assertUrl,
    checkInput: checkAsServer,
    checkBody: envelopeError,
    goLive,
  }
  return bindClient(createGatewayRunner(api, options, parts), ALL_METHODS) as GatewayClient<A>
}
