import { failedWith } from '@restwright/core'
import { describeWith, startFastApi } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { failureOf, importing } from './support.ts'

describeWith('fastapi', "FastAPI's own description", () => {
  const live = importing(async () => {
    const server = await startFastApi(new URL('notes.py', import.meta.url))
    return { description: `${server.url}/openapi.json`, stop: () => server.stop() }
  })

  it('creates, reads, walks every page, and refreshes a cached list after a save', async () => {
    const { notes } = live.client
    const titles = async () => (await notes.all()).map(({ title }: any) => title)
    const content = {
      kind: 'section',
      parts: [{ kind: 'section', parts: [{ kind: 'text', plainText: 'deep' }] }],
    }
    for (const title of ['A', 'B', 'C']) await notes.create({ title, content })
    expect(await titles()).toEqual(['A', 'B', 'C'])
    const before = live.requests
    await titles()
    expect(live.requests).toBe(before)
    const draft = notes.edit(await notes.get(3))
    draft.values.title = 'Z'
    expect([await draft.save(), await titles()]).toEqual([true, ['A', 'B', 'Z']])
    expect(await notes.get(3)).toEqual({
      id: 3,
      title: 'Z',
      content,
      writtenAt: new Date('2026-03-01T10:00Z'),
    })
  })

  it('uploads a file to a path, with a header', async () => {
    const body = { scan: new File(['hello'], 'a.txt'), altText: 'A scan' }
    const answer = await live.client.files.upload({
      params: { filePath: 'a/b.txt' },
      headers: { 'x-tenant': 't' },
      body,
    })
    expect(answer).toEqual(['a/b.txt', 'hello', 'A scan', 't'])
  })

  it("types a failure's body", async () => {
    const error = await failureOf(live.client.notes.create({ title: 'taken' }))
    expect([failedWith(error, live.api.notes.create, 422), error.body.detail[0].msg]).toEqual([
      true,
      'is taken',
    ])
  })
})
