import { describeWith, startNginx } from '@restwright/test-services'
import { describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'
import { ConflictError, defineApi, entity, InputError, resource } from '../../../src/index.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { reply, serve } from '../../support/server.ts'

const Note = entity({ name: 'Note', fields: { id: z.number(), text: z.string() }, readonly: ['id'] })
const api = defineApi({ name: 'pad', resources: { notes: resource({ path: '/notes', entity: Note }) } })

/** Keeps one note, and compares If-Match as the standard says: a weak tag never matches. */
async function startPad(tag: (version: number) => string | undefined) {
  const state = { text: 'first', version: 1, beforeWrite() {} }
  const change = (text: string) => Object.assign(state, { text, version: state.version + 1 })
  const server = await serve(({ method, url, headers, json }, response) => {
    if (method !== 'GET') state.beforeWrite()
    const condition = headers['if-match']
    if (condition && (condition.startsWith('W/') || condition !== tag(state.version)))
      return reply(response, 412)
    if (method !== 'GET') change(json?.text)
    const [note, etag] = [{ id: 1, text: state.text }, tag(state.version)]
    return url === '/notes' ? [note] : reply(response, 200, note, etag ? { etag } : {})
  })
  const conditions = () =>
    server.requests.flatMap(({ method, headers }) => (method === 'GET' ? [] : [headers['if-match']]))
  return { server, state, change, conditions }
}

async function save(client: any, item: any, options?: object, text = 'mine') {
  const draft = client.notes.edit(item, options)
  draft.values.text = text
  await draft.save()
  return draft
}

describeWith('nginx', 'behind nginx with gzip', () => {
  describe.each(WAYS)('a draft, %s', (way) => {
    async function start(tag: (version: number) => string) {
      const pad = await startPad(tag)
      const nginx = await startNginx(Number(new URL(pad.server.url).port))
      onTestFinished(() => nginx.stop())
      const client = await clientFor(way, api, nginx.url)
      return { ...pad, client, item: await client.notes.get(1) }
    }

    it.each([true, 'required'])('saves again and again with the strong tag under %s', async (ifMatch) => {
      const { client, item, conditions } = await start((version) => `"${version}"`)
      const draft = await save(client, item, { ifMatch })
      draft.values.text = 'more'
      await draft.save()
      expect(conditions()).toEqual(['"1"', '"2"'])
    })

    it.each(['before the save', 'during the save'])("leaves another's change made %s", async (when) => {
      const { client, item, state, change } = await start((version) => `"${version}"`)
      if (when === 'before the save') change('theirs')
      else state.beforeWrite = () => void change('theirs')
      await expect(save(client, item, { ifMatch: true })).rejects.toThrow(ConflictError)
      expect(state.text).toBe('theirs')
    })

    it("still saves where the API's own tags are weak, but not under 'required'", async () => {
      const { client, item, state } = await start((version) => `W/"${version}"`)
      await expect(save(client, item, { ifMatch: 'required' })).rejects.toThrow(ConflictError)
      await save(client, item, { ifMatch: true })
      expect(state.text).toBe('mine')
    })
  })
})

describe.each(WAYS)('a conditional draft, %s', (way) => {
  it('compares the item where its tag is weak, before a delete too', async () => {
    const { server, change, conditions } = await startPad((version) => `W/"${version}"`)
    const client = await clientFor(way, api, server.url)
    const item = await client.notes.get(1)
    change('theirs')
    await expect(save(client, item, { ifMatch: true })).rejects.toThrow('has changed since it was read')
    await expect(client.notes.edit(item, { ifMatch: true }).delete()).rejects.toThrow(ConflictError)
    expect(conditions()).toEqual([])
  })

  it("fetches the tag of a list's item under 'required'", async () => {
    const { server, conditions } = await startPad((version) => `"${version}"`)
    const client = await clientFor(way, api, server.url, { conditionalSaves: 'required' })
    const [item] = await client.notes.all()
    await save(client, item)
    await expect(save(client, item, {}, 'stale')).rejects.toThrow(ConflictError)
    expect(conditions()).toEqual(['"1"'])
  })

  it("sends nothing under 'required' to an API with no tags", async () => {
    const { server, conditions } = await startPad(() => undefined)
    const client = await clientFor(way, api, server.url, { conditionalSaves: 'required' })
    await expect(save(client, await client.notes.get(1))).rejects.toThrow(InputError)
    expect(conditions()).toEqual([])
  })
})
