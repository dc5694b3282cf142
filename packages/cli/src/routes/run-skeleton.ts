import { compileFunction } from 'node:vm'
import * as core from '@restwright/core'
import * as z from 'zod'
import { CliError } from '../errors.ts'
import { printRoutes } from './print-routes.ts'

/** The routes of an imported definition. They are read off its running skeleton, so that core alone says what they are. */
export function routesOfSkeleton(skeleton: string, from: string): string {
  const make = compileFunction(`'use strict'\n${skeleton}`, ['core', 'z']) as (...given: object[]) => unknown
  try {
    return printRoutes({ api: make(core, z) }, from)
  } catch (error) {
    throw error instanceof core.DefinitionError ? new CliError(error.message) : error
  }
}
