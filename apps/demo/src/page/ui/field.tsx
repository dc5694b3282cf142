import { type ReactNode, useId } from 'react'

interface ControlProps {
  id: string
  'aria-invalid': boolean
  'aria-describedby': string | undefined
}

interface FieldProps {
  label: string
  errors: readonly string[] | undefined
  children: (control: ControlProps) => ReactNode
}

/** Ties a control to its label and its errors. */
export function Field({ label, errors, children }: FieldProps): ReactNode {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': errors !== undefined, 'aria-describedby': errors && `${id}-errors` })}
      {errors && (
        <p id={`${id}-errors`} role="alert">
          {errors.join(' ')}
        </p>
      )}
    </div>
  )
}
