import { invalidInput } from '../../errors/errors.ts'
import { isCredentialName, isSecretName } from '../../errors/redact.ts'
import { flatten } from '../../http/query.ts'
import { fillPath } from '../../model/input/styled-parameters.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { PagePosition } from '../../model/pagination.ts'
import { markOf } from '../../pagination/overlap.ts'
import { type PageToken, readPageToken, tokenFor, writePageToken } from '../../pagination/page-token.ts'
import { toArray } from '../../util/data/objects.ts'
import { tag } from '../../util/data/tagged-json.ts'
import { resolveUrl } from '../request/address.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { confirmedPosition } from './confirm/start.ts'
import { fixedParameters } from './link.ts'

/** For a browser, unless the definition sets `maxSize`. */
const LARGEST_UNTRUSTED_PAGE = 1000

/** Where one call of a paginated operation stands. */
export interface Paging {
  /** The operation's own URL, whatever link is followed. */
  readonly address: string
  readonly position: PagePosition
  readonly token: PageToken | undefined
  /** Set by `confirm` where a response only showed how the API counts: the `after` of the page that the call wants. */
  detour?: string | undefined
}

export function addressOf({ base, operation, shared }: Plan, input: OperationInput): string {
  return resolveUrl(base, fillPath(operation, input.params), shared.origins)
}

/** Reads a call's position, and refuses one that is not this caller's to ask for. `input` is already resumed. */
export function openPaging(plan: Plan, input: OperationInput, untrusted: boolean | undefined): Paging {
  const { operation, shared } = plan
  const { signed, defaultSize, maxSize, confirm } = operation.pagination!
  const { page, pageSize = defaultSize, after } = input
  const address = addressOf(plan, input)
  const largest = maxSize ?? Math.max(LARGEST_UNTRUSTED_PAGE, defaultSize ?? 0)
  if (untrusted && pageSize! > largest) throw invalidInput('pageSize', `must be at most ${largest}`)
  const token = after === undefined ? undefined : readPageToken(operation, after)
  if (token && signed) {
    const [payload, signature = ''] = after!.split('.')
    if (untrusted && !shared.seal?.verify(signedText(plan, address, payload!), signature)) {
      throw invalidInput('after', 'was not signed by this server; instances must share a "pageSecret"')
    }
    // A link is followed as given, so it could not heed other criteria.
    const changed = token.link !== undefined && criteriaOf(token) !== criteriaOf(input)
    // A token from an earlier release holds a secret param as it is.
    if (changed || ![paramsOf(plan, input), paramsOf(plan, input, String)].includes(token.params)) {
      throw invalidInput('after', 'came from a call with other params, query, filters or order')
    }
  }
  const position = { page, pageSize, state: token?.state }
  return {
    address,
    position: confirm ? confirmedPosition(operation.pagination!, position, token) : position,
    token,
  }
}

export function writeNext(
  plan: Plan,
  input: OperationInput,
  address: string,
  place: Pick<PageToken, 'total' | 'state' | 'link' | 'guessed' | 'empties' | 'tail' | 'trail'>,
): string {
  const { operation, shared } = plan
  const { signed } = operation.pagination!
  const params = signed ? paramsOf(plan, input) : undefined
  const payload = writePageToken({ ...tokenFor(operation, input), params, ...place })
  return signed && shared.seal
    ? `${payload}.${shared.seal.sign(signedText(plan, address, payload))}`
    : payload
}

/** A default query may confine a client to one tenant, whose links must not serve another. */
function signedText(plan: Plan, address: string, payload: string): string {
  const fixed = fixedParameters(plan, address).flatMap(({ name, text }) => (isSecretName(name) ? [] : [text]))
  return JSON.stringify([plan.operation.api, fixed.toSorted(), payload])
}

/** A token is stored and given to browsers, so it holds only a hash of a secret. */
function paramsOf(
  { operation: { template } }: Plan,
  { params }: OperationInput,
  hide: (secret: string) => string = markOf,
): string | undefined {
  const texts = template.names.map((name) => {
    const text = String(params![name])
    return encodeURIComponent(isCredentialName(name) ? hide(text) : text)
  })
  return texts.join('/') || undefined
}

/** The same text for the same criteria, in whatever order their keys are. */
function criteriaOf({ query, where, orderBy }: OperationInput | PageToken): string {
  const criteria = tag({ query, where: toArray<unknown>(where), orderBy: toArray<unknown>(orderBy) })
  return flatten(criteria as Record<string, unknown>, { arrays: 'indices' })
    .map((pair) => JSON.stringify(pair))
    .toSorted()
    .join()
}
