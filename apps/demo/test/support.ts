import { Logger } from '@nestjs/common'
import { expect, onTestFinished } from 'vitest'
import { type DemoOptions, startDemo } from '../src/start-demo.ts'

/** How long one step may take on a loaded machine. */
export const PATIENCE = 45_000

export const expectSoon = (read) => expect.poll(read, { timeout: PATIENCE })

/** A fresh demo for one test, with the requests that reach its upstream API and the tokens that were issued. */
export async function runDemo(options: DemoOptions = {}) {
  const upstreamRequests: string[] = []
  const tokens: string[] = []
  const demo = await startDemo(0, {
    // No renewal by the clock, so that counts are exact.
    tokenLifetime: 3600,
    onRequest: (line) => upstreamRequests.push(line),
    onToken: (token) => tokens.push(token),
    ...options,
  })
  onTestFinished(() => demo.stop())
  // The gateway logs each failure that a test provokes.
  Logger.overrideLogger(false)
  const setMode = (mode: string) => fetch(`${demo.url}/panel/mode/${mode}`, { method: 'PUT' })
  return { ...demo, upstreamRequests, tokens, setMode }
}
