import { type ReactNode, useId } from 'react'

interface FieldProps {
  label: string
  value: string
  errors: readonly string[] | undefined
  multiline?: boolean
  onChange: (value: string) => void
}

export function Field({ label, value, errors, multiline, onChange }: FieldProps): ReactNode {
  const id = useId()
  const Control = multiline ? 'textarea' : 'input'
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Control
        id={id}
        value={value}
        aria-invalid={errors !== undefined}
        aria-describedby={errors && `${id}-errors`}
        onChange={(event) => onChange(event.target.value)}
      />
      {errors && (
        <p id={`${id}-errors`} role="alert">
          {errors.join(' ')}
        </p>
      )}
    </div>
  )
}
