import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { ROOT } from '../../src/packages.ts'
import { asUser } from './node-20.ts'

/** What app/src/main.ts prints when a read, a write, an invalidation and a webhook all work. */
export const EXPECTED_RUN = {
  node: '20',
  titles: ['First', 'First', 'Second', 'Second', 'Third', 'Third', 'Fourth'],
  upstream: ['GET /posts/1', 'PATCH /posts/1', 'GET /posts/1', 'GET /posts/1', 'GET /posts/1'],
}

// Exact versions, so that someone else's release seldom changes the outcome.
export const nestApp = (common: string, core = common, express = common) => ({
  '@nestjs/common': common,
  '@nestjs/core': core,
  '@nestjs/platform-express': express,
  '@types/node': '20.19.43',
  'reflect-metadata': '0.2.2',
  rxjs: '7.8.2',
  typescript: '5.9.3',
  zod: '4.6.7',
})

export const NEST_12 = nestApp('12.7.2', '12.7.0', '12.6.3')
export const REACT = { '@tanstack/react-query': '5.108.9', '@types/react': '19.3.4', react: '19.3.1' }

/** The arguments with which `npx` runs the workspace's version of pnpm. */
export const PNPM = ['--yes', JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager]

/** Copies the sample app to a folder outside the checkout. */
export function createApp(name: string, manifest: object) {
  const folder = join(inject('scratch'), name)
  cpSync(join(import.meta.dirname, '../../app'), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, private: true, ...manifest }))
  return folder
}

export const restwright = (app: string, line: string) =>
  asUser(app, 'node_modules/.bin/restwright', ...line.split(' '))

export const writeRoutes = (app: string) => restwright(app, 'routes src/sdk.ts --out src/sdk.routes.ts')

export const compile = (app: string, project = '.') =>
  asUser(app, 'node', 'node_modules/typescript/bin/tsc', '-p', project)

export async function start(app: string, ...nodeOptions: string[]) {
  return JSON.parse(await asUser(app, 'node', ...nodeOptions, 'dist/main.js'))
}
