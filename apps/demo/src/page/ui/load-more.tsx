import { type ReactNode, useEffect, useRef } from 'react'

interface LoadMoreProps {
  isLoading: boolean
  /** Whether scrolling to the button is enough. */
  isAutomatic: boolean
  onLoad: (wasPressed: boolean) => void
}

/** The end of a list. It loads more when it is scrolled into view, or pressed. */
export function LoadMore({ isLoading, isAutomatic, onLoad }: LoadMoreProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null)

  useEffect(() => {
    if (isLoading || !isAutomatic) return
    const observer = new IntersectionObserver((entries) => {
      // For someone who tabs through the list, the button would run away.
      const isTabbing = button.current?.parentElement?.querySelector(':focus-visible')
      if (entries.at(-1)?.isIntersecting && !isTabbing) onLoad(false)
    })
    observer.observe(button.current!)
    return () => observer.disconnect()
  }, [isLoading, isAutomatic, onLoad])

  return (
    <button
      ref={button}
      type="button"
      className="more"
      aria-disabled={isLoading}
      onClick={() => onLoad(true)}
    >
      {isLoading ? 'Loading more…' : 'Load more'}
    </button>
  )
}
