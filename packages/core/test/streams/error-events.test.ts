import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { bearer, defineApi, endpoint, HttpError } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'

const Word = z.object({ word: z.string().optional() })

async function read(way, body, config = {}, options = {}) {
  const watch = endpoint({ method: 'GET', path: '/watch', events: Word, ...config })
  const server = await serve((_, response) => {
    const type = /^(data|event):/.test(body) ? 'text/event-stream' : 'application/x-ndjson'
    response.writeHead(200, { 'content-type': type }).end(body)
  })
  const client = await clientFor(way, defineApi({ name: 'llm', endpoints: { watch } }), server.url, options)
  const events = []
  try {
    for await (const event of await client.watch()) events.push(event)
    return { events }
  } catch (error) {
    return { events, error }
  }
}

const GOOD = 'data: {"word":"a"}\n\n'
const FAILING = [
  `${GOOD}event: error\ndata: {"message":"Overloaded"}\n\n`,
  `${GOOD}event: error\ndata: Overloaded\n\n`,
  `${GOOD}event: error\ndata: {"word":"b","message":"Overloaded"}\n\n`,
  `${GOOD}data: {"error":{"message":"Overloaded"}}\n\n`,
  `${GOOD}data: {"error":"Overloaded"}\n\ndata: [DONE]\n\n`,
  `${GOOD}data: {"type":"error","message":"Overloaded"}\n\n`,
  `${GOOD}data: {"errors":[{"message":"Overloaded"}]}\n\n`,
  '{"word":"a"}\n{"error":"Overloaded"}\n',
]

it.each(FAILING)("throws the API's message for %j", async (body) => {
  for (const options of [{}, { drift: 'report' }]) {
    const { events, error } = await read('directly', body, {}, options)
    expect(events).toEqual([{ word: 'a' }])
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ apiMessage: 'Overloaded', message: expect.stringContaining('Overloaded') })
  }
})

it('redacts a token that an error event quotes', async () => {
  const body = 'event: error\ndata: {"message":"bad token sk-12345678"}\n\n'
  const { error } = await read('directly', body, {}, { auth: bearer('sk-12345678') })
  expect(error.apiMessage).toBe('bad token [redacted]')
})

describe.each(WAYS)('%s', (way) => {
  it.each([
    ['an object', FAILING[0], {}],
    ['no data', `${GOOD}event: error\ndata:\n\n`, {}],
    ['text', 'data: a\n\nevent: error\ndata: no\n\n', { events: z.string(), responseFormat: 'text' }],
    ['unwrap', `${GOOD}data: {"error":"no"}\n\n`, { events: z.string().optional(), unwrap: 'word' }],
  ])('ends the loop with an error: %s', async (_, body, config) => {
    const { events, error } = await read(way, body, config)
    expect(events).toHaveLength(1)
    expect(error).toBeInstanceOf(HttpError)
  })

  it.each([
    ['data: {"error":"no"}\n\n', { events: z.object({ error: z.string().optional() }) }, { error: 'no' }],
    [
      'event: error\ndata: {}\n\n',
      { events: z.object({ type: z.string() }), eventName: 'type' },
      { type: 'error' },
    ],
    ['data: {"word":"a","error":null}\n\n', {}, { word: 'a' }],
    ['data: {"word":"a","error":"a detail of this line"}\n\n', {}, { word: 'a' }],
  ])('yields %j, which is declared or is ordinary data', async (body, config, event) => {
    expect(await read(way, body, config)).toEqual({ events: [event] })
  })
})

it.each([
  `${GOOD}event: error\ndata: {"message":"Overloaded"}\n`,
  `${GOOD}event: error\ndata: {"message":"Overloaded"}`,
  `${GOOD}event: stream_error\ndata: {"message":"Overloaded"}\n\n`,
  `${GOOD}data: {"object":"error","message":"Overloaded"}\n\n`,
  `${GOOD}data: {"errors":{"base":["x"]},"message":"Overloaded"}\n\n`,
  '{"word":"a"}\n{"status":"error","message":"Overloaded"}\n',
  '{"word":"a"}\n{"success":false,"message":"Overloaded"}\n',
  '{"word":"a"}\n{"errorMessage":"Overloaded"}\n',
])('takes %j for an error event too', async (body) => {
  expect(await read('directly', body)).toMatchObject({
    events: [{ word: 'a' }],
    error: { apiMessage: 'Overloaded' },
  })
})

it('yields an event whose status is data', async () => {
  const events = z.object({ status: z.string().optional() })
  expect(await read('directly', '{"status":"failed"}\n', { events })).toEqual({
    events: [{ status: 'failed' }],
  })
})

it('warns of an error beside the data, which the schema omits', async () => {
  const warnings = []
  const logger = { log() {}, error() {}, warn: (line) => warnings.push(line) }
  const line = '{"word":"a","error":{"message":"Overloaded"}}\n'
  expect((await read('directly', line + line, {}, { logger })).events).toHaveLength(2)
  expect(warnings).toHaveLength(1)
})
