import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Test } from '@nestjs/testing'
import { bearer, defineApi, entity, resource } from '@restwright/core'
import { createMock, fakeBackend, fixtures, trace } from '@restwright/core/testing'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { getApiToken, RestwrightModule } from '../../src/index.ts'

const Note = entity({ name: 'Note', fields: { id: z.number(), title: z.string() } })
const api = defineApi({ name: 'notes', resources: { notes: resource({ path: '/notes', entity: Note }) } })
const note = { id: 1, title: 'Hello' }

async function readThrough(transport) {
  const options = { api, baseUrl: 'https://api.example/v1', auth: bearer('a-long-secret'), transport }
  const module = await Test.createTestingModule({ imports: [RestwrightModule.forRoot(options)] }).compile()
  try {
    return await module.get(getApiToken(api)).notes.get(1)
  } finally {
    await module.close()
  }
}

test('each testing helper is the transport of a module, and outlives it', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'fixtures-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const mock = createMock()
  mock.on('GET /notes/1').reply(note)
  const backend = fakeBackend(api, { notes: [note] })
  const tracer = trace(mock)

  for (const transport of [mock, backend, tracer]) expect(await readThrough(transport)).toEqual(note)
  expect(await readThrough(fixtures({ dir, name: 'a', mode: 'record', transport: backend }))).toEqual(note)
  expect(await readThrough(fixtures({ dir, name: 'a', mode: 'replay', transport: mock }))).toEqual(note)
  mock.assertSentCount(2, api.notes.get)
  expect(tracer.entries.map(({ request }) => request.headers.authorization)).toEqual(['REDACTED'])
})
