import { isAbsolute, relative, sep } from 'node:path'

/** How a module in the current folder imports one at `path`, which has no extension. */
export function importPath(path: string, extension: string = 'js'): string {
  const near = relative('.', path)
  const start = near.startsWith(`..${sep}`) || isAbsolute(near) ? '' : './'
  return `${start}${near.replaceAll(sep, '/')}${extension === 'none' ? '' : `.${extension}`}`
}
