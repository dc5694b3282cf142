import pino from 'pino'
import { expectTypeOf, it } from 'vitest'
import type { Logger } from '../../src/log/logger.ts'

it('takes console and pino as they are', () => {
  expectTypeOf(console).toExtend<Logger>()
  expectTypeOf(pino()).toExtend<Logger>()
})
