import { type Field, fieldsOf, follow, isArray, listOf, type Node, nodeOf } from './description.ts'

// This file shares no code with the importer, so that a rule which the importer lacks shows as a miss.

/** Names in lower case, without punctuation. */
const POSITION =
  /^(page(number|num|no|nr|index|offset|start|after|key|id)?|(current|start)page|offset|skip(count)?|start(at|index|row|position|offset|key|ingafter|after)|firstresult|after|continue|nextpage|.*(cursor|marker)|.*(page|paging|pagination|next|continuation|skip|starting)token)$/
/** These also name dates and places, so they count only as numbers, and beside a size. */
const LOOSE_POSITION = /^(start|from)$/
const SIZE = /^(.*(perpage|pagesize|limit)|size|count|top|take|rows|max(results?|items|records|count)?)$/
const NEXT = /^(odata|links?)?next(page)?(link|url|uri|href)?$/

function plain(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, '')
}

/** A list with paging parameters. */
export interface PagedList {
  /** Such as `GET /pets`, as in an import's report. */
  readonly at: string
  /** Whether the description shows the array. If not, it says nothing of the response's content. */
  readonly isDescribed: boolean
}

/**
 * The lists with paging parameters of an OpenAPI 3 description. Such a list is a GET or POST operation where:
 *
 * 1. The request takes a position (a page, offset, cursor, marker or token) in its query, in a header, or at most two
 *    keys deep in its body. A page size counts too, if the response has a Link header or a field for the next page.
 *    A size alone does not, since no request could reach a second page.
 * 2. The first successful response is JSON with an array at most three keys deep. For a GET, a response whose content
 *    is not described counts too.
 */
export function pagedLists(document: Node): PagedList[] {
  return Object.entries(nodeOf(document.paths)).flatMap(([path, value]) => {
    const item = follow(document, value)
    return ['get', 'post'].flatMap((method) => {
      if (!item[method]) return []
      const operation = nodeOf(item[method])
      const inputs = inputsOf(document, item, operation)
      const takes = (name: RegExp, type?: RegExp): boolean =>
        inputs.some(
          (own) => name.test(plain(own.path.at(-1)!)) && (type?.test(String(own.schema.type)) ?? true),
        )
      const hasPosition = takes(POSITION) || (takes(LOOSE_POSITION, /integer|number/) && takes(SIZE))
      if (!hasPosition && !takes(SIZE)) return []

      const response = successOf(document, operation)
      const outputs = outputsOf(document, response)
      if (!outputs) return []
      const leadsOn =
        Object.keys(nodeOf(response.headers)).some((name) => plain(name) === 'link') ||
        outputs.some((own) => NEXT.test(plain(own.path.at(-1) ?? '')))
      const isDescribed = outputs.some(isArray)
      const isUntold = outputs.every(
        (own) => own.path.length === 0 && /object|undefined/.test(String(own.schema.type)),
      )
      return (hasPosition || leadsOn) && (isDescribed || (isUntold && method === 'get'))
        ? [{ at: `${method.toUpperCase()} ${path}`, isDescribed }]
        : []
    })
  })
}

/** What an import's `report.json` says of pagination. */
interface Report {
  readonly guesses: readonly { readonly at: string; readonly topic: string; readonly message: string }[]
}

/** How many lists with paging parameters a description has, and which of them its import left without paging. */
export function pagingCoverage(
  document: Node,
  report: Report,
): { lists: number; paged: number; missed: string[] } {
  const paged = new Set(
    report.guesses.flatMap(({ at, topic, message }) =>
      topic === 'pagination' && message.startsWith('paginate.') ? at : [],
    ),
  )
  const lists = pagedLists(document)
  const missed = lists.flatMap(({ at }) => (paged.has(at) ? [] : at))
  return { lists: lists.length, paged: lists.length - missed.length, missed }
}

function inputsOf(document: Node, item: Node, operation: Node): Field[] {
  const parameters = [item.parameters, operation.parameters]
    .flatMap(listOf)
    .map((value) => follow(document, value))
    .filter((parameter) => parameter.in === 'query' || parameter.in === 'header')
    .flatMap(({ name, schema }) => fieldsOf(document, schema, 1, [String(name)]))
  const [body] = Object.values(nodeOf(follow(document, operation.requestBody).content))
  return [...parameters, ...fieldsOf(document, nodeOf(body).schema, 2)].filter(({ path }) => path.length > 0)
}

function successOf(document: Node, operation: Node): Node {
  const responses = nodeOf(operation.responses)
  return follow(
    document,
    responses[Object.keys(responses).find((status) => status.startsWith('2')) ?? 'default'],
  )
}

/** `undefined` for a response that is not JSON. */
function outputsOf(document: Node, response: Node): Field[] | undefined {
  const contents = Object.entries(nodeOf(response.content))
  const json = contents.find(([type]) => /json|\*\/\*/.test(type))
  return json || contents.length === 0 ? fieldsOf(document, nodeOf(json?.[1]).schema, 3) : undefined
}
