import { wordsOf } from '../code/names.ts'
import type { Operation } from './operation.ts'
import { segmentsOf } from './path.ts'

const ADDS = /^(create|add|insert|append|new|send|submit)s?$/
const OVERWRITES = /^(update|replace|set|upsert|overwrite)s?$/

/** Whether a PUT adds something each time that it is sent. One whose path names the item cannot. */
export function createsWithPut({ method, path, id, description, answers }: Operation): boolean {
  if (method !== 'PUT') return false
  const words = [id ?? '', description?.split(/[\n.]/)[0] ?? ''].map((text) => wordsOf(text).slice(0, 6))
  // In "update or create", an item without an id is created.
  const adds = words.flat().some((word) => ADDS.test(word))
  const onlyCreated = answers.successes.has('201') && !words.flat().some((word) => OVERWRITES.test(word))
  return (adds || onlyCreated) && !segmentsOf(path).at(-1)?.includes('{}')
}
