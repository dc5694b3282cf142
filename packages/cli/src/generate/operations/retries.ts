import { wordsOf } from '../code/names.ts'
import type { Operation } from './operation.ts'
import { segmentsOf } from './path.ts'

const ADDS = /^(create|add|insert|append|new|send|submit)s?$/
const OVERWRITES = /^(update|replace|set|upsert|overwrite)s?$/

/** Whether a PUT adds something each time that it is sent. One whose path names the item cannot. */
export function createsWithPut({ method, path, id, description, answers }: Operation): boolean {
  if (method !== 'PUT') return false
  const [summary = [], details = []] = (description ?? '')
    .split('\n\n', 2)
    .map((text) => wordsOf(text.split(/[\n.]/)[0]!))
  const words = [wordsOf(id ?? ''), summary].flatMap((own) => own.slice(0, 6))
  const overwrites = words.some((word) => OVERWRITES.test(word))
  // A summary may be only a title, or come late to its verb.
  const isSaidLater = [...summary, ...details.slice(0, 1)].some((word) => /^creates?$/.test(word))
  // In "update or create", an item without an id is created.
  const adds = words.some((word) => ADDS.test(word)) || (isSaidLater && !overwrites)
  const onlyCreated = answers.successes.has('201') && !overwrites
  const last = segmentsOf(path).at(-1) ?? ''
  // In `/orders.{format}`, the placeholder is no item's id.
  return (adds || onlyCreated) && !last.replace(/\.\{\}$/, '').includes('{}')
}
