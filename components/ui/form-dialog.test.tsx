import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Tooltip } from "radix-ui";
import type { ComponentProps } from "react";
import { expect, test, vi } from "vitest";
import { refuse } from "@/lib/domain/failure/failure";
import { Field, Input } from "./field";
import { FormDialog } from "./form-dialog";

function open(onSubmit: () => unknown, props?: Partial<ComponentProps<typeof FormDialog>>) {
  const onClose = vi.fn();
  render(
    <QueryClientProvider client={new QueryClient()}>
      <Tooltip.Provider>
        <FormDialog title="New graph" submitLabel="Create" {...{ onSubmit, onClose }} {...props}>
          {(errorAt) => (
            <Field label="Name" error={errorAt("name")}>
              <Input />
            </Field>
          )}
        </FormDialog>
      </Tooltip.Provider>
    </QueryClientProvider>,
  );
  return onClose;
}

const nameField = () => screen.getByLabelText<HTMLInputElement>("Name");

test("a failure is shown once, at its field, and what was typed stays", async () => {
  const onClose = open(() =>
    refuse("conflict", "It is taken.", { field: "name", advice: "Choose another." }),
  );
  await userEvent.type(nameField(), "town{Enter}");
  const alert = await screen.findByRole("alert");
  expect(alert.textContent).toBe("It is taken. Choose another.");
  expect(nameField().getAttribute("aria-describedby")).toBe(alert.id);
  expect(nameField().value).toBe("town");
  expect(onClose).not.toHaveBeenCalled();
});

test.each([undefined, "elsewhere"])("a failure whose field is %s is shown below the form", async (field) => {
  open(() => refuse("invalid", "That will not do.", { field }));
  await userEvent.type(nameField(), "{Enter}");
  expect((await screen.findByRole("alert")).textContent).toContain("That will not do.");
  expect(nameField().getAttribute("aria-invalid")).toBeNull();
});

test("it is sent once however often Enter is pressed, and closes when that succeeds", async () => {
  let finish = () => {};
  const onSubmit = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)));
  const onClose = open(onSubmit);
  await userEvent.type(nameField(), "{Enter}");
  await waitFor(() => expect(screen.getByText("Create").getAttribute("aria-disabled")).toBe("true"));
  await userEvent.keyboard("{Enter}{Enter}");
  expect(onClose).not.toHaveBeenCalled();
  finish();
  await waitFor(() => expect(onClose).toHaveBeenCalledOnce());
  expect(onSubmit).toHaveBeenCalledOnce();
});

test("a confirmation waits for the exact name", async () => {
  const onSubmit = vi.fn();
  const onClose = open(onSubmit, { typeToConfirm: "town" });
  await userEvent.type(screen.getByLabelText("Type “town” to confirm"), "tow{Enter}");
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.keyboard("n{Enter}");
  await waitFor(() => expect(onClose).toHaveBeenCalledOnce());
  expect(onSubmit).toHaveBeenCalledOnce();
});
