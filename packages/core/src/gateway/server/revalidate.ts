import { digest } from '#platform'
import { ITEM_HEADER } from '../../call/item-facts.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import type { GatewayAnswer } from './failure.ts'
import type { GatewayRequest } from './read-input.ts'

/**
 * The status and headers of a read that a browser may keep, and must ask about each time. The tag is a hash of the
 * very text that this user would be sent, so a 304 can never stand for another user's data.
 */
export function revalidate(
  { status, headers }: GatewayAnswer,
  text: string,
  request: Pick<GatewayRequest, 'headers'>,
): MaybePromise<Pick<GatewayAnswer, 'status' | 'headers'>> {
  return after(digest(`${headers[ITEM_HEADER]}\n${text}`), (hash) => ({
    // By the hash alone, since a proxy that compresses may weaken the tag or add to it.
    status: request.headers['if-none-match']?.includes(hash) ? 304 : status,
    headers: {
      ...headers,
      'cache-control': 'private, no-cache',
      // On Back, Chromium skips the question unless this is `*`. And any header may tell who the user is.
      vary: '*',
      etag: `W/"${hash}"`,
    },
  }))
}
