/** The part of a call that is wrong. A loss in the report excuses a fault only if it is about the same part. */
export type Topic =
  | 'import'
  | 'server'
  | 'path'
  | 'query'
  | 'header'
  | 'cookie'
  | 'security'
  | 'body'
  | 'input'
  | 'response'

export interface Fault {
  readonly topic: Topic
  /** The same for all faults of one kind, so that they can be counted. */
  readonly kind: string
  readonly detail: string
}

export function fault(topic: Topic, kind: string, detail: string = ''): Fault {
  return { topic, kind, detail: detail.slice(0, 300) }
}

export function shown(value: unknown): string {
  const text = JSON.stringify(value, (_, own: unknown) => (typeof own === 'bigint' ? `${own}n` : own))
  return (text ?? 'undefined').slice(0, 80)
}
