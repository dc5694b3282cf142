import { type Call, sampleCall } from './call.ts'
import { formsOf, switchesOf } from './client/forms.ts'
import { invoke, mediaToSend, pagingNamesOf } from './client/invoke.ts'
import type { Loaded } from './client/load-client.ts'
import type { Described, Json } from './description.ts'
import { type Fault, fault, type Topic } from './fault.ts'
import type { Loopback, Received } from './loopback.ts'
import { checkBody } from './oracle/body.ts'
import { hasFields, mediaOf } from './oracle/media.ts'
import { checkRequest } from './oracle/request.ts'
import { checkResult } from './oracle/result.ts'
import type { Secret } from './oracle/security.ts'
import { letters } from './oracle/values.ts'
import { sampleResponse, type Sent } from './response.ts'
import { Random } from './samples/random.ts'
import type { Sampler } from './samples/sampler.ts'

/** What all operations of one description share. */
export interface Bench extends Loaded {
  readonly document: Json
  readonly sampler: Sampler
  readonly secrets: readonly Secret[]
  readonly loopback: Loopback
  readonly seed: string
  /** The name of each operation in the report. */
  readonly names: ReadonlySet<string>
  /** The operations where the report says that a placeholder may hold slashes. */
  readonly pathGuesses: ReadonlySet<string>
}

interface Turn {
  readonly operation: Json
  /** Chooses among the statuses and the media types. */
  readonly round: number
  readonly isFull: boolean
}

/** The part of the input that an InputError names. */
function topicOf(error: Json, call: Call): Topic {
  const [field = ''] = Object.keys(error.fieldErrors ?? {})
  if (field.startsWith('headers')) return 'header'
  const { parameter } =
    [...call.path.values(), ...call.parameters].find(
      (own) => letters(own.parameter.name) === letters(field.split('.')[0]!),
    ) ?? {}
  return parameter?.in ?? (call.body || field === 'body' ? 'body' : 'input')
}

/** Makes one call. `undefined` where there is no valid sample for it. */
async function checkCall(
  bench: Bench,
  described: Described,
  { operation, round, isFull }: Turn,
  switches: readonly string[],
): Promise<Fault[] | undefined> {
  const { document, sampler, loopback, client, secrets } = bench
  const random = new Random(`${bench.seed} ${described.at} ${round} ${isFull}`)
  const offered = mediaOf(document, described.body)
  const types = mediaToSend(operation, offered)
  const plan = {
    document,
    sampler,
    random,
    isFull,
    secrets,
    pagingNames: new Set([...pagingNamesOf(operation), ...switches]),
  }
  const hasPathGuess = bench.pathGuesses.has(described.at)
  const needsBody = /^(create|update|replace)$/.test(operation.kind)
  const call = sampleCall(described, { ...plan, media: types[round % types.length], hasPathGuess, needsBody })
  if (!call) return undefined

  const exchanges: [Received, Sent][] = []
  loopback.respond = (received) => {
    const sent = sampleResponse(described, received, {
      ...plan,
      index: round % described.responses.length,
      isStream: Boolean(operation.events),
      itemsAt: operation.pagination?.items,
    })
    exchanges.push([received, sent])
    return sent
  }
  const drift: string[] = []
  const stop = client.$on('drift', ({ message }: Json) => drift.push(message))
  const { result, error } = await invoke(client, operation, described, call)
    .then(
      (value): Json => ({ result: value }),
      (thrown: unknown): Json => ({ error: thrown }),
    )
    .finally(stop)

  if (exchanges.length === 0)
    return [fault(topicOf(error ?? {}, call), `valid input throws ${error?.name}`, error?.message)]
  const [received, sent] = exchanges.at(-1)!
  const faults = [
    ...checkRequest(described, call, received, bench),
    ...(await checkBody(offered, call, received, sampler.judge)),
  ]
  if (call.body && hasFields(document, call.body.media))
    faults.push(fault('body', 'XML or YAML is not encoded', call.body.media.type))
  // Inferred paging may try another first page when one is empty.
  if (exchanges.length > 1 && !operation.pagination?.confirm)
    faults.push(fault('input', 'one call makes several requests'))
  if (sent.problem === 'no sample') return faults.length > 0 ? faults : undefined
  if (sent.problem)
    return [...faults, fault('response', 'no declared media type is accepted', received.headers.accept)]
  if (error) return [...faults, fault('response', `a valid response throws ${error.name}`, error.message)]
  faults.push(...checkResult(document, operation, sent, result, plan.pagingNames))
  return faults.length === 0 && drift.length > 0 ? [fault('response', 'drift is reported', drift[0])] : faults
}

/**
 * Calls an operation once with only what is required, and with optional values too for each successful status and
 * each media type that the client sends, and for each other form. `undefined` where a call had no sample and the others found nothing.
 */
export async function checkOperation(
  bench: Bench,
  described: Described,
  name: string,
): Promise<Fault[] | undefined> {
  const forms = formsOf(bench.api, name, bench.names)
  const [usual] = forms
  if (!usual) return [fault('import', 'the client lacks the operation', name)]
  const types = mediaToSend(usual, mediaOf(bench.document, described.body))
  const rounds = Math.max(1, described.responses.length, types.length)
  const turns = [
    { operation: usual, round: 0, isFull: false },
    ...Array.from({ length: rounds }, (_, round) => ({ operation: usual, round, isFull: true })),
    ...forms.slice(1).map((operation) => ({ operation, round: 0, isFull: true })),
  ]
  const results: (Fault[] | undefined)[] = []
  for (const turn of turns) results.push(await checkCall(bench, described, turn, switchesOf(forms)))
  const faults = [
    ...new Map(results.flatMap((own) => own ?? []).map((own) => [own.topic + own.kind, own])).values(),
  ]
  return faults.length === 0 && results.includes(undefined) ? undefined : faults
}
