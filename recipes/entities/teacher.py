"""The teacher's network: XLM-RoBERTa's first layers, with a linear head for each task."""

import random
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

ENCODER = "FacebookAI/xlm-roberta-base"
# How many of the encoder's twelve layers are kept, and how many of the lowest are frozen. The
# frozen layers process each example only once, so one core can train the rest in half an hour.
_LAYERS, _FROZEN = 8, 4
_EPOCHS, _RATE, _HEAD_RATE, _WARM_UP = 3, 1.2e-4, 1e-3, 0.06
# The subwords in a batch, and the most subwords that are kept of one word.
_BATCH, _LONGEST_WORD = 512, 8

# The words of a line. One that follows white space starts with a space.
Words = Sequence[str]
# For some of the tasks, the class of each word.
Labels = Mapping[str, Sequence[int]]


class Teacher(nn.Module):
    """Gives each word a probability for each class of each task."""

    def __init__(self, classes: Mapping[str, int], seed: int = 0) -> None:
        super().__init__()
        torch.manual_seed(seed)
        self._rng = random.Random(seed)
        self._tokenizer = AutoTokenizer.from_pretrained(ENCODER)
        self._pieces = cache(self._pieces_of)
        encoder = AutoModel.from_pretrained(
            ENCODER,
            num_hidden_layers=_LAYERS,
            attention_probs_dropout_prob=0.0,
            add_pooling_layer=False,
        )
        self.embeddings, layers = encoder.embeddings, encoder.encoder.layer
        self.lower, self.upper = layers[:_FROZEN], layers[_FROZEN:]
        width = encoder.config.hidden_size
        self.heads = nn.ModuleDict({task: nn.Linear(width, n) for task, n in classes.items()})

    def _pieces_of(self, word: str) -> list[int]:
        # The tokenizer itself would put a space before each word, which Thai text does not have.
        backend = self._tokenizer.backend_tokenizer
        spelled = backend.normalizer.normalize_str(word).replace(" ", "▁")
        pieces = [piece.id for piece in backend.model.tokenize(spelled)]
        return pieces[:_LONGEST_WORD] or [self._tokenizer.unk_token_id]

    def _batches(self, lines: Sequence[Words]) -> Iterator[list[int]]:
        """Yields the indices of the lines, in batches of similar length."""
        sizes = [2 + sum(len(self._pieces(word)) for word in line) for line in lines]
        batch: list[int] = []
        for index in sorted(range(len(lines)), key=sizes.__getitem__):
            if batch and (len(batch) + 1) * sizes[index] > _BATCH:
                yield batch
                batch = []
            batch.append(index)
        yield batch

    @torch.no_grad()
    def _read(self, lines: Sequence[Words]) -> list[Tensor]:
        """The hidden states of each line after the frozen layers."""
        first, last = self._tokenizer.cls_token_id, self._tokenizer.sep_token_id
        rows = [[first, *(p for word in line for p in self._pieces(word)), last] for line in lines]
        ids, mask = _padded([torch.tensor(row) for row in rows], self._tokenizer.pad_token_id)
        states = self.embeddings(input_ids=ids)
        for layer in self.lower:
            states = layer(states, mask)
        return [own[: len(row)] for own, row in zip(states, rows, strict=True)]

    def _vectors(self, lines: Sequence[Words], read: Sequence[Tensor]) -> list[Tensor]:
        """For each line, a vector per word: the mean of the final hidden states of its subwords."""
        states, mask = _padded(read, 0)
        for layer in self.upper:
            states = layer(states, mask)
        vectors = []
        for line, own in zip(lines, states, strict=True):
            sizes = torch.tensor([len(self._pieces(word)) for word in line])
            vectors.append(torch.segment_reduce(own[1 : 1 + sizes.sum()], "mean", lengths=sizes))
        return vectors

    def fit(self, lines: Sequence[Words], labels: Sequence[Labels]) -> None:
        self.eval()
        read: dict[int, Tensor] = {}
        for batch in self._batches(lines):
            read.update(zip(batch, self._read([lines[n] for n in batch]), strict=True))
        batches: list[list[int]] = []
        for _ in range(_EPOCHS):
            order = self._rng.sample(range(len(lines)), len(lines))
            epoch = [[order[n] for n in b] for b in self._batches([lines[n] for n in order])]
            batches += self._rng.sample(epoch, len(epoch))
        groups = [(self.upper, _RATE), (self.heads, _HEAD_RATE)]
        optimiser = torch.optim.AdamW(
            [{"params": part.parameters(), "lr": rate} for part, rate in groups], fused=True
        )
        steps = len(batches)
        schedule = torch.optim.lr_scheduler.LambdaLR(
            optimiser, lambda step: min((step + 1) / (_WARM_UP * steps), 1 - step / steps)
        )
        self.upper.train()
        for step, batch in enumerate(batches):
            vectors = self._vectors([lines[n] for n in batch], [read[n] for n in batch])
            losses = [
                nn.functional.cross_entropy(
                    self.heads[task](own), torch.tensor(classes), reduction="sum"
                )
                for n, own in zip(batch, vectors, strict=True)
                for task, classes in labels[n].items()
            ]
            loss = torch.stack(losses).sum() / _BATCH
            optimiser.zero_grad()
            loss.backward()
            nn.utils.clip_grad_norm_(self.upper.parameters(), 1.0)
            optimiser.step()
            schedule.step()
            if step % 50 == 0:
                print(f"teacher: step {step} of {steps}, loss {loss.item():.3f}", flush=True)
        self.eval()

    @torch.no_grad()
    def predict(self, lines: Sequence[Words]) -> list[dict[str, NDArray[np.float16]]]:
        """For each line and task, the probabilities of each word's classes."""
        found = {}
        for batch in self._batches(lines):
            some = [lines[n] for n in batch]
            for n, own in zip(batch, self._vectors(some, self._read(some)), strict=True):
                heads = self.heads.items()
                found[n] = {task: head(own).softmax(1).half().numpy() for task, head in heads}
        return [found[n] for n in range(len(lines))]


def _padded(rows: Sequence[Tensor], filler: float) -> tuple[Tensor, Tensor]:
    """Pads sequences into one batch, and returns it with its attention mask."""
    batch = nn.utils.rnn.pad_sequence(list(rows), batch_first=True, padding_value=filler)
    sizes = torch.tensor([len(row) for row in rows])
    return batch, (torch.arange(batch.shape[1]) < sizes[:, None])[:, None, None, :]
