import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { cancelImport } from '../../store/importing';
import { reportMissingPart } from '../../store/notices';

/** Most files need no review, so its code is fetched when one does. `React.lazy` would hold it back for 300 ms. */
export function ReviewPanel(): ReactNode {
  const [{ ReviewStep }, setLoaded] = useState<{ ReviewStep?: ComponentType }>({});
  useEffect(() => {
    import('./ReviewStep').then(setLoaded, () => {
      cancelImport();
      reportMissingPart();
    });
  }, []);
  return ReviewStep ? <ReviewStep /> : <div aria-busy="true" />;
}
