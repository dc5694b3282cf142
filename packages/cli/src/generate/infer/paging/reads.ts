import { wordsOf } from '../../code/names.ts'
import type { Operation } from '../../operations/operation.ts'

const READS = /^(list|search|query|describe|get|find|lookup|fetch|browse|retrieve)$/
const WRITES =
  /^(create|add|insert|update|upsert|edit|modify|set|put|post|patch|save|delete|remove|clear|purge|send|start|stop|run|execute|submit|import|upload|move|copy|merge|cancel|claim|consume|assign|replace|register|subscribe|mark|sync|reset|generate|export)$/

/** Whether an operation plainly only reads. A paged operation is cached and retried, and invalidates nothing. */
export function onlyReads({ method, id = '', sourcePath, answers }: Operation): boolean {
  if (method === 'GET' || method === 'QUERY') return true
  if (method !== 'POST' || answers.successes.has('201')) return false
  const last = sourcePath.split(/[?#]/)[0]!.split(/[/:]/).findLast(Boolean) ?? ''
  // An id may start with its group, and may repeat the method.
  const name = wordsOf(id.split('.').at(-1)!).filter((word) => word !== 'post' && word !== 'using')
  const action = last.includes('{') ? [] : wordsOf(last)
  const writes = (words: readonly string[]): boolean => words.some((word) => WRITES.test(word))
  // In `ListImportJobs`, "import" is part of a noun. In `listAdd` and `getOrCreate` the other verb is the action.
  if (READS.test(name[0] ?? '') && !writes(name.slice(-1)))
    return !name.some((word, index) => /^(or|and)$/.test(word) && writes(name.slice(index + 1)))
  const ends = [name.at(-1), action[0], action.at(-1)]
  return ends.some((word) => READS.test(word ?? '')) && !writes([...name, ...action])
}
