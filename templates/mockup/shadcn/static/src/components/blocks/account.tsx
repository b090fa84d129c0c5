import { useState } from 'react';
import { toast } from 'sonner';
import { FieldGrid } from '@/components/fields/field-grid.tsx';
import { Form } from '@/components/fields/form.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card, CardContent, CardDescription, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { languages, useLanguage } from '@/lib/language.ts';
import { useStored } from '@/lib/store.ts';
import type { Field, Values } from '@/lib/types.ts';
import { initialValues } from '@/lib/values.ts';

export function PasswordCard({ fields }: { fields: Field[] }) {
  // A new key empties the form.
  const [changes, setChanges] = useState(0);
  const finish = () => {
    setChanges(changes + 1);
    toast.success('Password changed.');
  };
  return (
    <Card>
      <CardHeader>
        <CardTitle>Change password</CardTitle>
        <CardDescription>Choose one that you use nowhere else.</CardDescription>
      </CardHeader>
      <Form key={changes} fields={fields} isNarrow className="space-y-5 p-5" onValid={finish}>
        <Button type="submit">Change password</Button>
      </Form>
    </Card>
  );
}

export function PreferencesCard({ fields }: { fields: Field[] }) {
  const [preferences, save] = useStored('preferences', initialValues(fields));
  const [language, setLanguage] = useLanguage();
  const options = languages.map((name) => ({ value: name, label: name }));
  const change = ({ language: chosen, ...rest }: Values) => {
    setLanguage(String(chosen));
    save(rest);
    toast.success('Preferences saved.');
  };
  return (
    <Card>
      <CardHeader>
        <CardTitle>Preferences</CardTitle>
        <CardDescription>How we reach you, and in which language.</CardDescription>
      </CardHeader>
      <CardContent>
        <FieldGrid
          fields={[...fields, { name: 'language', label: 'Language', type: 'enum', required: true, options }]}
          values={{ ...preferences, language }}
          errors={new Map()}
          isNarrow
          onChange={change}
        />
      </CardContent>
    </Card>
  );
}
