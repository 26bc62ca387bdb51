package dev.wronski.trial;
