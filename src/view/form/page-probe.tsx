'use client';

import { useRef, useState, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import type { FormPage } from './form-page';

type Step = 'waiting' | 'probing' | 'done';

/**
 * Finds out where `FormErrors` is, which has no element of its own. The probe is not in a server's
 * HTML, and is gone again before the browser paints.
 */
export function PageProbe({ page }: { page: FormPage }): ReactElement | null {
  const ref = useRef<HTMLTemplateElement>(null);
  const [step, setStep] = useState<Step>('waiting');

  useClientLayoutEffect(() => {
    if (ref.current?.parentNode) {
      page.setParent(ref.current.parentNode);
    }
    setStep(step === 'waiting' ? 'probing' : 'done');
  }, [page, step]);

  return step === 'probing' ? <template ref={ref} /> : null;
}
