import type { Operation } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import { collectPages, type Walk, walkItems, walkPages } from './walk.ts'

export function walkMethods(runner: Runner, operation: Operation): object {
  return {
    iterate: (walk: Walk = {}) => walkItems(runner, operation, walk),
    pages: (walk: Walk = {}) => walkPages(runner, operation, walk),
    all: (walk: Walk = {}) => collectPages(operation, walkPages(runner, operation, walk), walk),
  }
}
