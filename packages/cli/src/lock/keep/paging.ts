import { inferPagination, type PagingChoice } from '../../generate/infer/pagination.ts'
import { applyChoice } from '../../generate/infer/paging/choice.ts'
import { type Operation, resultOf } from '../../generate/operations/operation.ts'
import { Findings } from '../../generate/schemas/findings.ts'
import { bare, propertiesOf, type Shape } from '../../generate/schemas/shape.ts'
import { pagingOf, pagingText, type WrittenCall } from '../read/members.ts'

type Chosen = (operation: Operation) => PagingChoice | false | undefined

const PARAMETERS = ['page', 'size', 'offset', 'limit', 'cursor']
const PLACES = ['items', 'next', 'hasMore', 'total', 'pageCount']

/** Infers pagination, but an operation that was imported before pages as it did. `chosen` is the config's word. */
export function keepPagination(
  operations: readonly Operation[],
  findings: Findings,
  chosen: Chosen,
  calls: ReadonlyMap<Operation, WrittenCall>,
): void {
  const locked = operations.filter((operation) => calls.has(operation) && chosen(operation) === undefined)
  // On copies, since pagination takes its parameters out of an operation.
  const today = new Map(operations.map((operation) => [operation, { ...operation }]))
  const said = new Findings()
  inferPagination([...today.values()], said, chosen)

  const kept = new Map<Operation, PagingChoice | false>()
  for (const operation of locked) {
    const [before, { paging }] = [pagingOf(calls.get(operation)!), today.get(operation)!]
    const now = paging && { ...paging.options, style: paging.style }
    if (pagingText(before) === pagingText(now)) continue
    if (!before) kept.set(operation, false)
    else if (isStillDescribed(before, operation)) {
      const { maxSize: _maxSize, defaultSize: _defaultSize, meta: _meta, ...choice } = before
      kept.set(operation, choice)
    }
  }
  for (const [operation, copy] of today) if (!kept.has(operation)) Object.assign(operation, copy)
  const overruled = new Set(Array.from(kept.keys(), ({ at }) => at))
  for (const kind of ['guess', 'doubt'] as const)
    for (const { at, topic, message } of said.all(kind))
      if (!overruled.has(at)) findings.add(kind, at, topic, message)

  for (const [operation, choice] of kept) {
    if (choice) applyChoice(operation, choice)
    const message = choice
      ? `paginate.${choice.style}(${JSON.stringify(operation.paging!.options)})`
      : 'it may have pages, but was imported without them; a call gives one answer until you pass --upgrade'
    findings.add(choice ? 'guess' : 'doubt', operation.at, 'pagination', message)
  }
  // In a resource, this decides whether `list` has `all()`.
  for (const operation of locked) {
    const { resource, key, isBuiltIn } = calls.get(operation)!
    if (resource && key === 'list') operation.mayHavePages = !isBuiltIn && !operation.paging
  }
}

/** Pagination by a parameter or a field that the API has dropped would stop early, so it is not kept. */
function isStillDescribed(choice: PagingChoice, operation: Operation): boolean {
  const { query, headers, body, answers } = operation
  if (answers.events || answers.format) return false
  const inputs: Shape = { kind: 'object', properties: [...query, ...headers, ...propertiesOf(body?.shape)] }
  const named = (options: readonly string[]): string[] =>
    options.map((option) => choice[option]).filter((value) => typeof value === 'string')
  return (
    named(PARAMETERS).every(
      (place) => has(inputs, place) || has(inputs, place.replace(/\[(.*)\]$/, '.$1')),
    ) && named(PLACES).every((place) => has(resultOf(operation), place))
  )
}

function has(shape: Shape | undefined, place: string, depth: number = 0): boolean {
  const own = shape && bare(shape)
  if (own?.kind === 'union') return depth < 5 && own.members.some((member) => has(member, place, depth + 1))
  if (own?.kind !== 'object') return own?.kind !== 'array'
  return own.properties.some(
    ({ key, shape: inner }) =>
      key === place || (place.startsWith(`${key}.`) && has(inner, place.slice(key.length + 1), depth)),
  )
}
