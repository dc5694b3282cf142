import { inspect } from 'node:util'
import { expect, it } from 'vitest'
import { xml } from '../../src/xml.ts'
import { blog, connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

const card = { number: '4242 4242 4242 4242', cvc: '0987' }

it.each([
  ['JSON', { body: { card } }],
  ['JSON numbers', { body: { number: 4242424242424242, cvc: 98765 } }],
  ['a number of 13 digits', { body: { card: { number: '4242424242428' } } }],
  ['a form', { body: { card }, bodyFormat: 'form' }],
  ['the text of a form', { body: 'card[number]=4242+4242+4242+4242&card[cvc]=0987', bodyFormat: 'form' }],
  ['XML', { body: { card }, bodyFormat: xml }],
  ['a query', { query: card }],
])('keeps a card out of errors and logs when the API echoes it: %s', async (_, request) => {
  const lines: unknown[] = []
  const write = (line) => lines.push(line)
  const { client, server } = await connect(
    blog,
    ({ text, url }, response) => reply(response, 402, { code: 'declined', message: `${text} ${url}` }),
    { logger: { log: write, warn: write, error: write }, logLevel: 'debug' },
  )
  const error = await failureOf(client.$raw({ method: 'POST', path: '/charges', ...request }))
  expect(error.apiCode).toBe('declined')
  const printed = inspect([error.message, error.url, error.response.text(), lines], { depth: 9 })
  expect(printed.replaceAll(server.url, '')).not.toMatch(/4242|0987|98765/)
})
