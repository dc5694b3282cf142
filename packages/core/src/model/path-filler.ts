import { type Params, parseTemplate } from '../paths/path-template.ts'
import { fillOrWiden } from './drops.ts'

/** Parses a path with placeholders once. What it returns fills them, with `*` where a value is missing. */
export function pathFiller(path: string): (params: Params) => string {
  const template = parseTemplate(path)
  return (params) => fillOrWiden(template, params)
}
