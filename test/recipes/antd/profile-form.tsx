import { Button, Form, Input, Select } from 'antd';
import { useState } from 'react';
import { FormErrors } from 'react-error-envelope';
import { saveProfile, type Profile } from '../api';
import { FormSummary } from './form-summary';
import { ServerItem } from './server-item';

const TEAMS = [{ value: 'Design' }, { value: 'Sales' }];

export function ProfileForm() {
  const [form] = Form.useForm<Profile>();
  const [error, setError] = useState<unknown>();
  const save = (profile: Profile) => saveProfile(profile).then(() => setError(null), setError);

  return (
    <Form form={form} layout="vertical" onFinish={save}>
      {/* `form.submit` returns no promise, so a retry could not tell when it is over. */}
      <FormErrors error={error} onRetry={() => form.validateFields().then(save, () => {})}>
        <FormSummary />
        <ServerItem name="fullName" label="Full name" rules={[{ required: true }]}>
          <Input />
        </ServerItem>
        <ServerItem name="email" label="Email" rules={[{ required: true }]}>
          <Input type="email" />
        </ServerItem>
        <ServerItem name={['job', 'team']} label="Team">
          <Select options={TEAMS} />
        </ServerItem>
      </FormErrors>
      <Button type="primary" htmlType="submit">
        Save
      </Button>
    </Form>
  );
}
