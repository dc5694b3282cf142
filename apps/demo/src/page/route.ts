import { useSyncExternalStore } from 'react'

export type Route = { view: 'home' | 'new'; id?: undefined } | { view: 'read' | 'edit'; id: number }

export const links = {
  home: '#/',
  new: '#/new',
  read: (id: number): string => `#/posts/${id}`,
  edit: (id: number): string => `#/posts/${id}/edit`,
}

export function navigate(link: string): void {
  location.hash = link
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(onHashChange, () => location.hash)
  const [, id, edit] = /^#\/posts\/(\d{1,15})(\/edit)?$/.exec(hash) ?? []
  if (id !== undefined) return { view: edit ? 'edit' : 'read', id: Number(id) }
  return { view: hash === links.new ? 'new' : 'home' }
}

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}
