import { expect, it } from 'vitest'
import { signer } from '../../src/index.ts'
import { blog, connect } from '../support/blog.ts'

async function logged(route, options, request = {}) {
  const lines: string[] = []
  const write = (line) => lines.push(line)
  const logger = { log: write, warn: write, error: write }
  const { client } = await connect(blog, route, { logger, logLevel: 'debug', ...options })
  await client.$raw({ method: 'POST', path: '/', ...request })
  return lines.join('\n')
}

it('hides what a signer added, where the answer repeats it', async () => {
  const auth = signer({ identity: 'a', sign: () => ({ headers: { 'x-proof': 'hush-hush-hush' } }) })
  expect(await logged(({ headers }) => ({ got: headers['x-proof'] }), { auth })).toContain(
    'got\\":\\"[redacted]',
  )
})

it.each([
  'privateKey',
  'accessKey',
  'AWSAccessKeyId',
  'subscriptionKey',
  'passphrase',
  'pass',
  'code_verifier',
])('hides a value named %s', async (name) => {
  const values = { [name]: 'hush', sortKey: 'shown', passenger: 'ann' }
  const log = await logged(() => values, {}, { query: values, body: values })
  expect(log).not.toContain('hush')
  expect(log).toContain('sortKey=shown&passenger=ann')
})
