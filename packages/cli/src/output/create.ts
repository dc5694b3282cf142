import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { CliError } from '../errors.ts'
import { applyPlan } from './apply.ts'

/** Writes files for the user to own: all of them, or none if one exists. Gives their paths. */
export function createFiles(folder: string, files: ReadonlyMap<string, string>): string[] {
  const wanted = new Set([...files.keys()].map((name) => name.toLowerCase()))
  const taken = (existsSync(folder) ? readdirSync(folder) : []).find((name) => wanted.has(name.toLowerCase()))
  if (taken) throw new CliError(`${join(folder, taken)} exists already. Move it, or choose another --out`)
  applyPlan(folder, { write: files, remove: [] })
  return [...files.keys()].map((name) => join(folder, name))
}
