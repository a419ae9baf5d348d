import { isList, isRecord, isString, isText, type UnknownRecord } from '../guards';
import { decodeBody } from './decode';
import { recordsIn, type BodyShape } from './shapes';
import { removeTags } from './text/plain-text';

const PLAY_ROOT = /^obj(?:\.|$|(?=\[))/;

/** Says only which step was refused: "Permission error, cannot edit tag." */
const REFUSED_STEP = /^(?!Internal|Unknown)[\w ]{1,40} error, cannot \w+ \w+\.$/;

function decodeHtmlMessage(encoded: unknown): unknown {
  const entry = decodeBody(encoded);
  return isRecord(entry) && isString(entry.message)
    ? { ...entry, message: removeTags(entry.message) }
    : entry;
}

/** Shapes of one product each. They are tried after `BODY_SHAPES`, in the same way. */
export const PRODUCT_SHAPES: readonly BodyShape[] = [
  {
    name: 'a form whose inputs carry their messages (Ory)',
    rewrite({ ui }) {
      if (!isRecord(ui) || !isList(ui.nodes)) {
        return undefined;
      }
      const errorsOf = ({ messages }: UnknownRecord) =>
        recordsIn(messages).filter(({ type }) => type === 'error');
      const fieldErrors = recordsIn(ui.nodes).flatMap((node) => {
        const { name, value }: UnknownRecord = isRecord(node.attributes) ? node.attributes : {};
        return errorsOf(node).map(({ text, context }) => ({ field: name, text, context, value }));
      });
      return { errors: errorsOf(ui).map(({ text }) => text), fieldErrors };
    },
  },
  {
    name: 'form fields that are known by their id (SuperTokens)',
    rewrite({ formFields, ...others }) {
      const errors = recordsIn(formFields).map(({ id, ...error }) => ({ field: id, ...error }));
      return errors.some((error) => 'error' in error) ? { ...others, errors } : undefined;
    },
  },
  {
    name: 'checks of the session, which are no fields (SuperTokens)',
    rewrite({ claimValidationErrors: claims, ...others }) {
      return isList(claims) ? { ...others, claims } : undefined;
    },
  },
  {
    name: 'a heading, with the cause as its context (Ghost)',
    rewrite({ errors, ...others }) {
      const [first, ...rest] = recordsIn(errors);
      const { message, context, ...error }: UnknownRecord = first ?? {};
      if (!isText(context) || !isString(message) || !REFUSED_STEP.test(message)) {
        return undefined;
      }
      return { ...others, errors: [{ ...error, title: message, message: context }, ...rest] };
    },
  },
  {
    name: 'messages in a list in a list (Strapi 3)',
    rewrite({ message }) {
      const [first] = recordsIn(message);
      const isWrapper = first && Object.keys(first).join() === 'messages';
      return isWrapper ? { errors: first.messages } : undefined;
    },
  },
  {
    name: 'messages as JSON texts in a JSON text (Frappe)',
    rewrite({ _server_messages: encoded, ...others }) {
      const messages = isString(encoded) ? decodeBody(encoded) : undefined;
      return isList(messages)
        ? { ...others, messages: messages.map(decodeHtmlMessage) }
        : undefined;
    },
  },
  {
    name: 'an outcome whose issues may be mere warnings (FHIR)',
    rewrite({ resourceType, issue }) {
      if (resourceType !== 'OperationOutcome') {
        return undefined;
      }
      const errors = recordsIn(issue)
        .filter(({ severity }) => severity === 'error' || severity === 'fatal')
        .map(({ code, details, diagnostics, expression }) => ({
          code,
          message: (isRecord(details) ? details.text : undefined) ?? diagnostics,
          // An expression starts with the type of the resource: `Patient.birthDate`.
          field: [expression]
            .flat()
            .find(isString)
            ?.replace(/^[A-Z]\w*\.?/, ''),
        }));
      return { errors };
    },
  },
  {
    name: "a form's state, with the input beside the errors (Superforms)",
    rewrite({ form, ...others }) {
      const isState = isRecord(form) && isRecord(form.errors) && isRecord(form.data);
      return isState ? { message: form.message, ...others, errors: form.errors } : undefined;
    },
  },
  {
    name: "a form's inputs, each with its label, value and errors (django-allauth)",
    rewrite({ form }) {
      if (!isRecord(form) || !isRecord(form.fields) || !isList(form.errors)) {
        return undefined;
      }
      const fieldErrors = Object.entries(form.fields).map(([field, input]) => ({
        field,
        messages: isRecord(input) ? input.errors : [],
      }));
      return { errors: form.errors, fieldErrors };
    },
  },
  {
    name: 'one field and its message as a list (Rodauth)',
    rewrite({ 'field-error': pair, ...others }) {
      if (!isList(pair)) {
        return undefined;
      }
      const [field, message] = pair;
      return { ...others, fieldErrors: [{ field, message }] };
    },
  },
  {
    name: 'paths that start with "obj", each with lists of messages (Play)',
    rewrite(body) {
      const paths = Object.keys(body);
      if (paths.length === 0 || !paths.every((path) => PLAY_ROOT.test(path))) {
        return undefined;
      }
      const errors = paths.flatMap((path) =>
        recordsIn(body[path]).map(({ msg }) => ({
          field: path.replace(PLAY_ROOT, ''),
          messages: msg,
        })),
      );
      return errors.some(({ messages }) => isList(messages)) ? { errors } : undefined;
    },
  },
];
