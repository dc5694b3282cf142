import { holderOf, keepFacts } from '../../call/item-facts.ts'
import type { ApiResponse } from '../../http/response.ts'
import { resourceOf } from '../../model/api-model.ts'
import { escapeRegExp } from '../../util/text/escape-regexp.ts'
import type { Plan } from '../setup/operation-plan.ts'

/** Remembers what the headers say of the item that an operation read or wrote, for drafts. */
export function noteItem(plan: Plan, response: ApiResponse, data: unknown): void {
  const { headers } = response
  const { etag } = headers
  const compressed = etag?.startsWith('W/') && headers['content-encoding'] ? true : undefined
  const id = data === undefined && plan.operation.kind === 'create' ? createdId(plan, response) : undefined
  keepFacts(holderOf({ data, headers }), { etag, compressed, ifMatch: plan.settings.conditionalSaves, id })
}

/** Only a Location that ends like the path of an item counts: another may be that of a job, or of the list. */
export function createdId({ shared, operation }: Plan, { headers, url }: ApiResponse): string | undefined {
  const { get, update, replace } = resourceOf(shared.api, operation)?.operations ?? {}
  const { names = [], literals = [], quoted = [], spanning = [] } = (get ?? update ?? replace)?.template ?? {}
  if (headers.location === undefined || names.at(-1) !== 'id') return undefined
  const [before, behind] = [literals.at(-2)!, literals.at(-1)!.replace(/\/?(\?.*)?$/, '')].map(escapeRegExp)
  try {
    const { pathname } = new URL(headers.location, new URL(url, 'http://localhost'))
    const id = new RegExp(`${before}(${spanning.at(-1) ? '.+?' : '[^/]+'})${behind}/?$`).exec(pathname)?.[1]
    const text = id && decodeURIComponent(id)
    return quoted.at(-1) ? text?.replaceAll("''", "'") : text
  } catch {
    return undefined
  }
}
