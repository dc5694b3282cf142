// @vitest-environment jsdom
import { act, waitFor } from '@testing-library/react'
import { describe, expect, it } from 'vitest'
import { CLIENT_KINDS, lampApp } from '../support/clients.tsx'

const text = (lamp) => `${lamp.state} ${lamp.room}`

describe.each(CLIENT_KINDS)(
  'optimistic writes whose responses overtake each other, on a %s client',
  (kind) => {
    /** The first write is held, before or after the API applies it. */
    async function setUp({ isApplied = true } = {}) {
      let release!: (status?: number) => void
      const held = new Promise<number | undefined>((resolve) => (release = resolve))
      const state = { writes: 0, readsFail: false }
      const { api, client, hooks, render } = lampApp(kind, async ({ method }, apply) => {
        if (method === 'GET') return state.readsFail ? { status: 500 } : apply()
        if (++state.writes > 1) return apply()
        const early = isApplied ? await apply() : undefined
        const status = await held
        return status ? { status } : (early ?? apply())
      })
      const seen = { item: [] as string[], list: [] as string[] }
      const note = (list, value) => value !== undefined && list.at(-1) !== value && list.push(value)
      const result = render(() => {
        const item = hooks.useResource(api.lamps, 1).data
        note(seen.item, item && text(item))
        note(seen.list, hooks.useResource(api.lamps).data?.items.map(text).join())
        const [create, update, remove] = ['create', 'update', 'delete'].map((write) =>
          hooks.useResourceMutation(api.lamps, write, { optimistic: true }),
        )
        return { create: create.mutateAsync, update: update.mutateAsync, remove: remove.mutateAsync }
      })
      const shows = (value) => waitFor(() => expect(seen.list.at(-1)).toBe(value))
      await shows('off hall')
      await waitFor(() => expect(seen.item).toHaveLength(1))
      /** Waits for the screen too, which React Query updates in a later task. */
      const finish = (write) => act(() => write.then(() => new Promise((resolve) => setTimeout(resolve))))
      const update = (values, id = 1) => result.current.update({ id, values })
      return { client, result, seen, state, release, shows, finish, update }
    }

    it.each([false, true])(
      'never show the older value again (the last refetch fails: %s)',
      async (readsFail) => {
        const { seen, state, release, shows, finish, update } = await setUp()
        const first = update({ state: 'on' })
        await shows('on hall')
        await finish(update({ state: 'off again' }))
        expect([seen.item.at(-1), seen.list.at(-1)]).toEqual(['off again hall', 'off again hall'])
        state.readsFail = readsFail
        release()
        await finish(first)
        const order = ['off hall', 'on hall', 'off again hall']
        expect(seen).toEqual({ item: order, list: order })
      },
    )

    it('keep a field that only the slower write sets, until that write fails', async () => {
      const { seen, release, shows, finish, update } = await setUp({ isApplied: false })
      const first = update({ state: 'on' }).catch(() => {})
      await shows('on hall')
      await finish(update({ room: 'attic' }))
      expect(seen.item).toEqual(['off hall', 'on hall', 'on attic'])
      release(422)
      await finish(first)
      expect(seen.item.slice(3)).toEqual(['off attic'])
    })

    it("end on the API's value if it applied them in the other order", async () => {
      const { seen, release, shows, finish, update } = await setUp({ isApplied: false })
      const first = update({ state: 'on' })
      await shows('on hall')
      await finish(update({ state: 'off again' }))
      release()
      await finish(first)
      expect(seen.item.at(-1)).toBe('on hall')
    })

    it('do not bring back a created item that was fetched and then deleted', async () => {
      const { client, result, seen, state, release, shows, finish } = await setUp()
      const creating = result.current.create({ values: { state: 'new', room: 'attic' } })
      await waitFor(() => expect(state.writes).toBe(1))
      await shows('off hall,new attic')
      await finish(result.current.update({ id: 1, values: { state: 'on' } }))
      await finish(result.current.remove({ id: 2 }))
      expect(seen.list.at(-1)).toBe('on hall')
      release()
      await finish(creating)
      expect(seen.list).toEqual(['off hall', 'off hall,new attic', 'on hall,new attic', 'on hall'])
      expect((await client.lamps.list()).items).toHaveLength(1)
    })
  },
)
