import { BoundedMap } from '../util/data/bounded-map.ts'
import type { Tokens, TokenStore } from './tokens.ts'

export const REMEMBERED_USERS = 10_000

export function memoryTokens(): TokenStore {
  const byUser = new BoundedMap<Tokens>(REMEMBERED_USERS)
  return {
    read: async (user) => byUser.get(user),
    write: async (user, tokens) => byUser.set(user, tokens),
    delete: async (user) => byUser.delete(user),
  }
}
