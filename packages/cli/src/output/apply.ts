import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plan } from './plan.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** All or nothing: the new files are written aside, then swapped in by renames that a failure undoes. */
export function applyPlan(folder: string, { write, remove }: Plan): void {
  if (write.size + remove.length === 0) return
  mkdirSync(folder, { recursive: true })
  const aside = mkdtempSync(join(folder, '.restwright-'))
  const moves: (readonly [from: string, to: string])[] = []
  const move = (from: string, to: string): void => {
    renameSync(from, to)
    moves.push([from, to])
  }
  // With a listener, a signal cannot stop synchronous code halfway.
  const wait = (): void => {}
  for (const signal of SIGNALS) process.on(signal, wait)
  try {
    for (const [name, text] of write) writeFileSync(join(aside, `new-${name}`), text)
    for (const name of [...remove, ...write.keys()])
      if (existsSync(join(folder, name))) move(join(folder, name), join(aside, `old-${name}`))
    for (const name of write.keys()) move(join(aside, `new-${name}`), join(folder, name))
  } catch (error) {
    // If this fails too, the old files stay aside and are not removed.
    for (const [from, to] of moves.toReversed()) renameSync(to, from)
    rmSync(aside, { recursive: true })
    throw error
  } finally {
    for (const signal of SIGNALS) process.off(signal, wait)
  }
  rmSync(aside, { recursive: true })
}
