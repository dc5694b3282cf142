import { type RefObject, useEffect, useRef } from 'react'
import { links, type Route } from '../route.ts'

interface ListFocus {
  ref: RefObject<HTMLElement | null>
  /** Moves the focus to the link at this index, as soon as the list has grown. */
  focusOnceLoaded: (index: number) => void
}

/** Keeps a keyboard's place in the list: after more is loaded, and on the way back from a post. */
export function useListFocus({ view, id }: Route, length: number): ListFocus {
  const ref = useRef<HTMLElement>(null)
  const awaited = useRef<number>(undefined)
  const previous = useRef({ view, id })

  useEffect(() => {
    const index = awaited.current ?? length
    awaited.current = undefined
    // On the last page the button is gone, and the focus with it. Anywhere else, the user has moved on.
    if (index < length && document.activeElement?.matches('.more, body'))
      ref.current?.querySelectorAll('a')[index]?.focus()
  }, [length])

  useEffect(() => {
    const from = previous.current
    previous.current = { view, id }
    if (view !== 'home' || from.view === 'home') return
    const link = from.id && ref.current?.querySelector<HTMLElement>(`[href="${links.read(from.id)}"]`)
    const target = link || ref.current
    target?.focus()
  }, [view, id])

  return { ref, focusOnceLoaded: (index) => void (awaited.current = index) }
}
